package org.tragus.stimuli.modify.spectral;

import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.hrtf.EarResponse;

/** The delay of a response's loudest part (Rasumow et al. 2014, appendix A). */
final class EnvelopeDelay {
    private static final int MIN_TAPS_BEFORE_PEAK = 12;

    private EnvelopeDelay() {}

    /** Returns the index of the tap at which the Hilbert envelope is greatest. */
    static int of(EarResponse ear) {
        double[] taps = ear.taps();
        Spectrum spectrum = ear.spectrum();
        Spectrum quadrature = Spectrum.zero(taps.length);
        for (int bin = 1; 2 * bin < taps.length; bin++) {
            quadrature.real()[bin] = spectrum.imaginary()[bin];
            quadrature.imaginary()[bin] = -spectrum.real()[bin];
        }
        double[] hilbert = quadrature.samples();
        int peak = 0;
        for (int i = 1; i < taps.length; i++) {
            if (taps[i] * taps[i] + hilbert[i] * hilbert[i] > taps[peak] * taps[peak] + hilbert[peak] * hilbert[peak]) {
                peak = i;
            }
        }
        return peak;
    }

    /**
     * Returns the ear with a changed spectrum of the same length. Such a change rings on both sides of the peak. In a
     * response that was stored without its delay, the earlier half would wrap round into a late echo, so the last taps
     * are then moved to the front.
     */
    static EarResponse withSpectrum(EarResponse ear, Spectrum changed) {
        int rotation = Math.max(0, Math.min(MIN_TAPS_BEFORE_PEAK, changed.size() / 4) - of(ear));
        double[] taps = (rotation == 0 ? changed : changed.delayed(rotation)).samples();
        return new EarResponse(taps, ear.delaySamples() - rotation, ear.marginTaps() + rotation);
    }
}
