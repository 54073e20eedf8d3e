package org.tragus.stimuli.modify.spectral;

import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.hrtf.EarResponse;

/** The delay of a response's loudest part (Rasumow et al. 2014, appendix A). */
final class EnvelopeDelay {
    private static final int ROOM_BEFORE_PEAK = 12;

    private EnvelopeDelay() {}

    /** The tap at which the Hilbert envelope is greatest. */
    static int of(EarResponse ear) {
        double[] taps = ear.taps();
        Spectrum spectrum = ear.spectrum();
        Spectrum quadrature = Spectrum.zero(taps.length);
        for (int bin = 1; 2 * bin < taps.length; bin++) {
            quadrature.real()[bin] = spectrum.imaginary()[bin];
            quadrature.imaginary()[bin] = -spectrum.real()[bin];
        }
        double[] shifted = quadrature.samples();
        int peak = 0;
        for (int i = 1; i < taps.length; i++) {
            if (taps[i] * taps[i] + shifted[i] * shifted[i] > taps[peak] * taps[peak] + shifted[peak] * shifted[peak]) {
                peak = i;
            }
        }
        return peak;
    }

    /**
     * The ear with a changed spectrum of the same length. Such a change rings on both sides of the peak, and in a
     * response that was stored without its delay the earlier half would wrap round into a late echo. There the last
     * taps are moved in front.
     */
    static EarResponse rebuilt(EarResponse ear, Spectrum changed) {
        int turn = Math.max(0, Math.min(ROOM_BEFORE_PEAK, changed.size() / 4) - of(ear));
        double[] taps = (turn == 0 ? changed : changed.delayed(turn)).samples();
        return new EarResponse(taps, ear.delaySamples() - turn, ear.marginTaps() + turn);
    }
}
