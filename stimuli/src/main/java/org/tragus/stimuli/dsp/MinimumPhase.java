package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.log;

import java.util.Arrays;

/** Minimum-phase reconstruction from magnitudes, by folding the real cepstrum (Oppenheim and Schafer 1975). */
public final class MinimumPhase {
    private static final double RELATIVE_FLOOR = 1e-7;

    private MinimumPhase() {}

    /** The impulse response, of even length, with these magnitudes. Too few bins make the cepstrum alias. */
    public static double[] of(double[] magnitudes) {
        int size = 2 * (magnitudes.length - 1);
        double floor = Math.max(Double.MIN_NORMAL, RELATIVE_FLOOR * Samples.peak(magnitudes));
        Spectrum logarithm = Spectrum.zero(size);
        Arrays.setAll(logarithm.real(), bin -> log(Math.max(floor, magnitudes[bin])));
        double[] cepstrum = logarithm.samples();
        for (int i = 1; i < size / 2; i++) {
            cepstrum[i] *= 2;
            cepstrum[size - i] = 0;
        }
        double[] phases = Spectrum.of(cepstrum, size).imaginary();
        return Spectrum.polar(size, bin -> magnitudes[bin], bin -> phases[bin]).samples();
    }
}
