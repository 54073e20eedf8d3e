package org.tragus.stimuli.render.live;

import static java.lang.StrictMath.sin;

import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Resampler;

/** A time-varying fractional delay by a windowed sinc. It is flat within 0.01 dB up to 0.42 of the sample rate. */
final class DelayLine {
    /** The shortest possible delay, since the kernel looks this far ahead. */
    static final int MIN_DELAY_FRAMES = 16;

    private static final int TAPS = 2 * MIN_DELAY_FRAMES;
    private static final int PHASES = 512;
    private static final double KAISER_BETA = 8;
    private static final float[][] KERNELS =
            IntStream.rangeClosed(0, PHASES).mapToObj(DelayLine::kernel).toArray(float[][]::new);

    private final float[] history;
    private double delay = Double.NaN;

    DelayLine(double maxDelayFrames) {
        history = new float[BlockSource.FRAMES + (int) maxDelayFrames + TAPS];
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
                float sample = history[whole - MIN_DELAY_FRAMES + 1 + k];
                low += below[k] * sample;
                high += above[k] * sample;
            }
            sum[i] += low + (float) (phase - (int) phase) * (high - low);
        }
    }

    private static float[] kernel(int phase) {
        float[] kernel = new float[TAPS];
        for (int k = 0; k < TAPS; k++) {
            double offset = k - MIN_DELAY_FRAMES + 1 - (double) phase / PHASES;
            double sinc = offset == 0 ? 1 : sin(Math.PI * offset) / (Math.PI * offset);
            kernel[k] = (float) (sinc * Resampler.kaiser(offset / MIN_DELAY_FRAMES, KAISER_BETA));
        }
        return kernel;
    }
}
