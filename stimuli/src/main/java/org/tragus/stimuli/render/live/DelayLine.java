package org.tragus.stimuli.render.live;

import static java.lang.StrictMath.sin;

import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Resampler;

/** A fractional delay that can glide. It is flat to within 0.01 dB up to 0.42 of the sample rate. */
final class DelayLine {
    /** The shortest delay, which the kernel needs to look ahead. */
    static final int LEAST_FRAMES = 16;

    private static final int TAPS = 2 * LEAST_FRAMES;
    private static final int PHASES = 512;
    private static final float[][] KERNELS =
            IntStream.rangeClosed(0, PHASES).mapToObj(DelayLine::kernel).toArray(float[][]::new);

    private final float[] history;
    private double delay = Double.NaN;

    DelayLine(double longestFrames) {
        history = new float[BlockSource.FRAMES + (int) longestFrames + TAPS];
    }

    /** Adds the delayed block to {@code sum}. The delay glides from its last value to this one over the block. */
    void addTo(float[] block, double newDelay, float[] sum) {
        int kept = history.length - block.length;
        System.arraycopy(history, block.length, history, 0, kept);
        System.arraycopy(block, 0, history, kept, block.length);
        double from = Double.isNaN(delay) ? newDelay : delay;
        delay = newDelay;
        for (int i = 0; i < block.length; i++) {
            double position = kept + i - (from + (newDelay - from) * (i + 1) / block.length);
            int whole = (int) position;
            double phase = (position - whole) * PHASES;
            float[] below = KERNELS[(int) phase];
            float[] above = KERNELS[(int) phase + 1];
            float low = 0;
            float high = 0;
            for (int k = 0; k < TAPS; k++) {
                float sample = history[whole - LEAST_FRAMES + 1 + k];
                low += below[k] * sample;
                high += above[k] * sample;
            }
            sum[i] += low + (float) (phase - (int) phase) * (high - low);
        }
    }

    private static float[] kernel(int phase) {
        float[] kernel = new float[TAPS];
        for (int k = 0; k < TAPS; k++) {
            double offset = k - LEAST_FRAMES + 1 - (double) phase / PHASES;
            double sinc = offset == 0 ? 1 : sin(Math.PI * offset) / (Math.PI * offset);
            kernel[k] = (float) (sinc * Resampler.kaiser(offset / LEAST_FRAMES, 8));
        }
        return kernel;
    }
}
