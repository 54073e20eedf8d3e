package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.cos;

/** Sums, peaks and scaled copies of one channel. */
public final class Samples {
    private Samples() {}

    public static double energy(double[] samples) {
        double sum = 0;
        for (double sample : samples) {
            sum += sample * sample;
        }
        return sum;
    }

    /** The largest magnitude; NaN if any sample is. */
    public static double peak(double[] samples) {
        double peak = 0;
        for (double sample : samples) {
            double magnitude = sample < 0 ? -sample : sample;
            if (!(magnitude <= peak)) {
                peak = Math.max(peak, magnitude);
            }
        }
        return peak;
    }

    public static double[] scaled(double[] samples, double factor) {
        double[] result = new double[samples.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = samples[i] * factor;
        }
        return result;
    }

    /** Adds {@code part} into {@code sum} from {@code offset} on. */
    public static void addInto(double[] sum, int offset, double[] part) {
        for (int i = 0; i < part.length; i++) {
            sum[offset + i] += part[i];
        }
    }

    /** A raised cosine that rises from 0 to 1 as {@code progress} does, and is constant outside that range. */
    public static double raisedCosine(double progress) {
        if (progress <= 0 || progress >= 1) {
            return progress <= 0 ? 0 : 1;
        }
        return 0.5 - 0.5 * cos(Math.PI * progress);
    }

    /** Fades the last samples to zero as a raised cosine, in place. */
    public static void fadeOut(double[] samples, int count) {
        for (int i = 0; i < Math.min(count, samples.length); i++) {
            samples[samples.length - 1 - i] *= raisedCosine((i + 0.5) / count);
        }
    }
}
