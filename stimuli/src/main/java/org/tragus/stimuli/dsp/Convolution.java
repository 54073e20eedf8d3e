package org.tragus.stimuli.dsp;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** Linear convolution of whole signals, by overlap-add. */
public final class Convolution {
    /** Up to this length the direct sum is as fast, and it passes an impulse without rounding. */
    private static final int MAX_DIRECT_TAPS = 16;

    private static final int MIN_FFT_SIZE = 1024;

    private Convolution() {}

    public static double[] of(double[] first, double[] second) {
        double[] signal = first.length >= second.length ? first : second;
        double[] filter = first.length >= second.length ? second : first;
        double[] result = new double[signal.length + filter.length - 1];
        if (filter.length <= MAX_DIRECT_TAPS) {
            for (int tap = 0; tap < filter.length; tap++) {
                Samples.addInto(result, tap, Samples.scaled(signal, filter[tap]));
            }
            return result;
        }
        int size = Spectrum.fastSize(Math.min(result.length, Math.max(MIN_FFT_SIZE, 4 * filter.length)));
        int hop = size - filter.length + 1;
        DoubleFFT_1D transform = FftPlans.ofSize(size);
        double[] response = Arrays.copyOf(filter, size);
        transform.realForward(response);
        double[] block = new double[size];
        for (int start = 0; start < signal.length; start += hop) {
            int length = Math.min(hop, signal.length - start);
            System.arraycopy(signal, start, block, 0, length);
            Arrays.fill(block, length, size, 0);
            transform.realForward(block);
            multiplyPacked(block, response);
            transform.realInverse(block, true);
            for (int i = 0; i < length + filter.length - 1; i++) {
                result[start + i] += block[i];
            }
        }
        return result;
    }

    private static void multiplyPacked(double[] block, double[] response) {
        block[0] *= response[0];
        block[1] *= response[1];
        for (int i = 2; i < block.length; i += 2) {
            double real = block[i] * response[i] - block[i + 1] * response[i + 1];
            block[i + 1] = block[i] * response[i + 1] + block[i + 1] * response[i];
            block[i] = real;
        }
    }
}
