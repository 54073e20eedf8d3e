package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.tan;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;

/**
 * Estimates when an impulse response begins: the time at which its low-passed, upsampled form first comes within 10 dB
 * of the direct sound's peak. The low-pass filter adds the same lag to every response, so only differences between
 * onsets are meaningful.
 */
public final class Onset {
    private static final double LOW_PASS_HZ = 3000;
    /** This is -10 dB. Lower thresholds are tripped by noise and pre-ringing, and so jump between directions. */
    private static final double THRESHOLD = 0.316;

    private static final double ROUGH_THRESHOLD = 0.1;
    private static final double UPSAMPLED_HZ = 300_000;

    /** The Q of the two sections of a fourth-order Butterworth filter. */
    private static final double[] BUTTERWORTH_QUALITIES = {0.5412, 1.3066};

    private record Estimate(int sampleRateHz, double onset) {}

    /** The same measured taps are analysed repeatedly and never written to, so the array's identity is the key. */
    private static final Cache<double[], Estimate> ESTIMATES =
            Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();

    private Onset() {}

    /** The onset in samples, with fractions. */
    public static double of(double[] response, int sampleRateHz) {
        Estimate estimate = ESTIMATES.getIfPresent(response);
        if (estimate == null || estimate.sampleRateHz() != sampleRateHz) {
            estimate = new Estimate(sampleRateHz, measure(response, sampleRateHz));
            ESTIMATES.put(response, estimate);
        }
        return estimate.onset();
    }

    private static double measure(double[] response, int sampleRateHz) {
        // A reflection may be a room response's peak, so only 2 ms before the first sound and 3 ms after are searched.
        int rough = firstAbove(response, ROUGH_THRESHOLD * Samples.peak(response));
        int start = rough - sampleRateHz / 500;
        double[] direct = new double[sampleRateHz / 200];
        for (int i = Math.max(0, -start); i < Math.min(direct.length, response.length - start); i++) {
            direct[i] = response[start + i];
        }
        int factor = Spectrum.fastSize((int) (UPSAMPLED_HZ / sampleRateHz));
        double[] upsampled =
                Spectrum.of(direct, Spectrum.fastSize(direct.length + 8)).upsampled(factor);
        for (double quality : BUTTERWORTH_QUALITIES) {
            lowPass(upsampled, LOW_PASS_HZ / sampleRateHz / factor, quality);
        }
        double threshold = THRESHOLD * Samples.peak(upsampled);
        int above = firstAbove(upsampled, threshold);
        if (above == 0) {
            return start;
        }
        double before = Math.abs(upsampled[above - 1]);
        return start + (above - 1 + (threshold - before) / (Math.abs(upsampled[above]) - before)) / factor;
    }

    private static int firstAbove(double[] samples, double threshold) {
        for (int i = 0; i < samples.length; i++) {
            if (Math.abs(samples[i]) > threshold) {
                return i;
            }
        }
        return 0;
    }

    /** Applies one second-order section of the low-pass filter, in place. */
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
