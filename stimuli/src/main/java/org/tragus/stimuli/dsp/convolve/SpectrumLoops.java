package org.tragus.stimuli.dsp.convolve;

/**
 * Loops over spectra. Each is kept short and uses one index for all its arrays, because only such loops are turned into
 * vector instructions by Java 17.
 */
final class SpectrumLoops {
    private SpectrumLoops() {}

    static void setDifference(float[] sum, float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] * b[i] - c[i] * d[i];
        }
    }

    static void setSum(float[] sum, float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    static void addDifference(float[] sum, float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] - c[i] * d[i];
        }
    }

    static void addSum(float[] sum, float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] + c[i] * d[i];
        }
    }

    static void addScaled(float[] sum, float[] part, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * part[i];
        }
    }

    /** Crossfades from {@code from} into {@code to}, and stores the result in {@code to}. */
    static void fade(float[] from, float[] to, float[] ramp) {
        for (int i = 0; i < to.length; i++) {
            to[i] = from[i] + ramp[i] * (to[i] - from[i]);
        }
    }
}
