package org.tragus.stimuli.dsp;

import java.util.Arrays;

/**
 * Resamples a long signal piece by piece, with the polyphase kernels of {@link Resampler}. Outputs one period apart
 * share a kernel, so the periods of the input are laid out side by side, as lanes for vector instructions.
 */
public final class BlockResampler {
    private static final int MAX_CELLS = 1 << 18;
    private static final int MAX_LANES = 512;

    private final int step;
    private final int lanes;
    private final int lead;
    private final float[][] kernels;
    private final int[] starts;
    private final float[] window;
    private final float[][] rows;
    private final float[] sum;

    public BlockResampler(Resampler resampler) {
        int period = resampler.period();
        step = (int) ((long) period * resampler.fromHz() / resampler.toHz());
        lead = (int) Math.ceil(resampler.halfLength());
        int taps = (2 * lead + 4) / 4 * 4;
        kernels = new float[period][taps];
        starts = new int[period];
        double[] kernel = new double[taps];
        for (int phase = 0; phase < period; phase++) {
            double centre = (double) phase * resampler.fromHz() / resampler.toHz();
            starts[phase] = (int) Math.ceil(centre - resampler.halfLength()) + lead;
            resampler.fillKernel(kernel, starts[phase] - lead - centre);
            for (int k = 0; k < taps; k++) {
                kernels[phase][k] = (float) kernel[k];
            }
        }
        int height = step + taps + 1;
        lanes = Math.max(1, Math.min(MAX_LANES, MAX_CELLS / height));
        rows = new float[height][lanes];
        window = new float[(lanes - 1) * step + height];
        sum = new float[lanes];
    }

    /** The number of input frames to push before the first piece. */
    public int primingFrames() {
        return window.length - lead - inputFrames();
    }

    public int inputFrames() {
        return lanes * step;
    }

    public int outputFrames() {
        return lanes * kernels.length;
    }

    public void push(double[] input) {
        System.arraycopy(window, input.length, window, 0, window.length - input.length);
        for (int i = 0; i < input.length; i++) {
            window[window.length - input.length + i] = (float) input[i];
        }
    }

    /** Computes the output piece for the {@link #inputFrames} that were pushed last. */
    public void pull(float[] output) {
        for (int row = 0; row < rows.length; row++) {
            float[] cells = rows[row];
            for (int lane = 0; lane < lanes; lane++) {
                cells[lane] = window[row + lane * step];
            }
        }
        for (int phase = 0; phase < kernels.length; phase++) {
            float[] kernel = kernels[phase];
            Arrays.fill(sum, 0);
            for (int k = 0, row = starts[phase]; k < kernel.length; k += 4, row += 4) {
                addFour(
                        sum,
                        rows[row],
                        rows[row + 1],
                        rows[row + 2],
                        rows[row + 3],
                        kernel[k],
                        kernel[k + 1],
                        kernel[k + 2],
                        kernel[k + 3]);
            }
            for (int lane = 0; lane < lanes; lane++) {
                output[phase + lane * kernels.length] = sum[lane];
            }
        }
    }

    private static void addFour(
            float[] sum, float[] a, float[] b, float[] c, float[] d, float wa, float wb, float wc, float wd) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }
}
