package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.tan;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;

/**
 * When an impulse response begins: where its low-passed, upsampled form first comes within 10 dB of its direct sound's
 * peak. The low-pass filter adds the same lag to every response, so only differences between onsets have a meaning.
 */
public final class Onset {
    private static final double LOW_PASS_HZ = 3000;
    /** Lower thresholds jump between directions, caught by noise and by ringing before the direct sound. */
    private static final double THRESHOLD = 0.316;

    private static final double FIRST_SOUND = 0.1;
    private static final double UPSAMPLED_HZ = 300_000;

    private record Known(int sampleRateHz, double onset) {}

    /** The same measured taps are asked about again and again, and are never written to. */
    private static final Cache<double[], Known> KNOWN =
            Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();

    private Onset() {}

    /** In samples of the response, with fractions. */
    public static double of(double[] response, int sampleRateHz) {
        Known known = KNOWN.getIfPresent(response);
        if (known == null || known.sampleRateHz() != sampleRateHz) {
            known = new Known(sampleRateHz, measure(response, sampleRateHz));
            KNOWN.put(response, known);
        }
        return known.onset();
    }

    private static double measure(double[] response, int sampleRateHz) {
        // A reflection may be a room response's peak, so only the first few milliseconds of sound are searched.
        int rough = firstAbove(response, FIRST_SOUND * Samples.peak(response));
        int start = rough - sampleRateHz / 500;
        double[] direct = new double[sampleRateHz / 200];
        for (int i = Math.max(0, -start); i < Math.min(direct.length, response.length - start); i++) {
            direct[i] = response[start + i];
        }
        int factor = Spectrum.fastSize((int) (UPSAMPLED_HZ / sampleRateHz));
        double[] fine =
                Spectrum.of(direct, Spectrum.fastSize(direct.length + 8)).upsampled(factor);
        for (double quality : new double[] {0.5412, 1.3066}) {
            lowPass(fine, LOW_PASS_HZ / sampleRateHz / factor, quality);
        }
        double threshold = THRESHOLD * Samples.peak(fine);
        int above = firstAbove(fine, threshold);
        if (above == 0) {
            return start;
        }
        double before = Math.abs(fine[above - 1]);
        return start + (above - 1 + (threshold - before) / (Math.abs(fine[above]) - before)) / factor;
    }

    private static int firstAbove(double[] samples, double threshold) {
        for (int i = 0; i < samples.length; i++) {
            if (Math.abs(samples[i]) > threshold) {
                return i;
            }
        }
        return 0;
    }

    /** One second-order section of a fourth-order Butterworth filter, in place. */
    private static void lowPass(double[] samples, double cyclesPerSample, double quality) {
        double k = tan(Math.PI * cyclesPerSample);
        double norm = 1 / (1 + k / quality + k * k);
        double gain = k * k * norm;
        double firstState = 0;
        double secondState = 0;
        for (int i = 0; i < samples.length; i++) {
            double in = gain * samples[i];
            double out = in + firstState;
            firstState = 2 * in - 2 * (k * k - 1) * norm * out + secondState;
            secondState = in - (1 - k / quality + k * k) * norm * out;
            samples[i] = out;
        }
    }
}
