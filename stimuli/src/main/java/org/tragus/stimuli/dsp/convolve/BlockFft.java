package org.tragus.stimuli.dsp.convolve;

import org.jtransforms.fft.FloatFFT_1D;
import org.tragus.stimuli.dsp.FftPlans;

/** An FFT that is two blocks long, with the real and imaginary parts in separate arrays. */
final class BlockFft {
    private final int size;
    private final FloatFFT_1D plan;
    private final float[] packed;

    BlockFft(int size) {
        this.size = size;
        plan = FftPlans.floatsOfSize(2 * size);
        packed = new float[4 * size];
    }

    void forward(float[] real, float[] imaginary) {
        pack(real, imaginary);
        plan.complexForward(packed);
        unpack(packed, 0, real, imaginary, real.length);
    }

    /** Computes the full spectrum of two successive blocks of a real signal. */
    void forward(float[] earlier, float[] later, float[] real, float[] imaginary) {
        System.arraycopy(earlier, 0, packed, 0, size);
        System.arraycopy(later, 0, packed, size, size);
        plan.realForward(packed);

        real[size] = packed[1];
        unpack(packed, 0, real, imaginary, size);
        imaginary[0] = 0;
        mirror(real, imaginary);
    }

    /** Computes the second half of the inverse transform, which is the half that overlap-save keeps. */
    void inverse(float[] real, float[] imaginary, float[] left, float[] right) {
        pack(real, imaginary);
        plan.complexInverse(packed, false);
        unpack(packed, 2 * size, left, right, size);
    }

    private void pack(float[] real, float[] imaginary) {
        for (int i = 0; i < real.length; i++) {
            packed[2 * i] = real[i];
            packed[2 * i + 1] = imaginary[i];
        }
    }

    private static void unpack(float[] pairs, int offset, float[] first, float[] second, int count) {
        for (int i = 0; i < count; i++) {
            first[i] = pairs[offset + 2 * i];
            second[i] = pairs[offset + 2 * i + 1];
        }
    }

    private static void mirror(float[] real, float[] imaginary) {
        int length = real.length;
        for (int i = length / 2 + 1; i < length; i++) {
            real[i] = real[length - i];
        }
        for (int i = length / 2 + 1; i < length; i++) {
            imaginary[i] = -imaginary[length - i];
        }
    }
}
