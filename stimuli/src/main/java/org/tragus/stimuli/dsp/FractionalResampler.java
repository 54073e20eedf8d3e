package org.tragus.stimuli.dsp;

import java.util.function.Consumer;

/**
 * Resamples a signal of any length from a rate that is not a whole number. The kernels of such a pair of rates may
 * never repeat, so each is interpolated from a table of those of {@link Resampler} (Smith and Gossett 1984).
 */
public final class FractionalResampler {
    /** With this many kernels per sample of the lower rate, the interpolation error stays under -110 dB. */
    private static final int KERNELS_PER_SAMPLE = 1024;

    private static final int PIECE_FRAMES = 1 << 13;

    private final double step;
    private final double[][] kernels;
    private final Consumer<double[]> source;
    private final double[] piece = new double[PIECE_FRAMES];
    private final double[] window;
    private final int lead;
    private long windowEnd;
    private long frame;

    /** {@code source} fills the array that it is given with the next input frames, and with zeros past the end. */
    public FractionalResampler(double fromHz, int toHz, Consumer<double[]> source) {
        this.source = source;
        step = fromHz / toHz;
        Resampler nearest = new Resampler((int) Math.round(fromHz), toHz);
        lead = (int) Math.ceil(nearest.halfLength());
        int phases = (int) Math.ceil(KERNELS_PER_SAMPLE / Math.max(1, step));
        kernels = new double[phases + 1][2 * lead + 2];
        for (int phase = 0; phase <= phases; phase++) {
            nearest.fillKernel(kernels[phase], -lead - (double) phase / phases);
        }
        window = new double[kernels[0].length + PIECE_FRAMES];
    }

    /** Resamples a whole signal, and returns the first {@code frames} of the result. */
    public static double[] apply(double[] signal, double fromHz, int toHz, int frames) {
        int[] taken = {0};
        FractionalResampler resampler = new FractionalResampler(fromHz, toHz, piece -> {
            for (int i = 0; i < piece.length; i++, taken[0]++) {
                piece[i] = taken[0] < signal.length ? signal[taken[0]] : 0;
            }
        });
        double[] result = new double[frames];
        for (int i = 0; i < frames; i++) {
            result[i] = resampler.next();
        }
        return result;
    }

    public double next() {
        double time = step * (double) frame++;
        long whole = (long) time;
        int taps = kernels[0].length;
        while (whole - lead + taps > windowEnd) {
            source.accept(piece);
            System.arraycopy(window, PIECE_FRAMES, window, 0, taps);
            System.arraycopy(piece, 0, window, taps, PIECE_FRAMES);
            windowEnd += PIECE_FRAMES;
        }
        double position = (time - (double) whole) * (kernels.length - 1);
        int phase = Math.min((int) position, kernels.length - 2);
        double[] earlier = kernels[phase];
        double[] later = kernels[phase + 1];
        int start = (int) (whole - lead - windowEnd) + window.length;
        double earlierSum = 0;
        double laterSum = 0;
        for (int k = 0; k < taps; k++) {
            earlierSum += earlier[k] * window[start + k];
            laterSum += later[k] * window[start + k];
        }
        return earlierSum + (position - phase) * (laterSum - earlierSum);
    }
}
