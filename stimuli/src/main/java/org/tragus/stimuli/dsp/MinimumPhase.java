package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.log;

import java.util.Arrays;

/** Finds the minimum phase that belongs to a magnitude spectrum, by folding the real cepstrum. */
public final class MinimumPhase {
    private static final double FLOOR = 1e-7;

    private MinimumPhase() {}

    /** The response of an even size with these magnitudes. The size must be ample, or the cepstrum aliases. */
    public static double[] of(double[] magnitudes) {
        int size = 2 * (magnitudes.length - 1);
        double floor = Math.max(Double.MIN_NORMAL, FLOOR * Samples.peak(magnitudes));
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
