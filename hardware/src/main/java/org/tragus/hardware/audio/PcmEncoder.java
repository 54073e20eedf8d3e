package org.tragus.hardware.audio;

import java.util.SplittableRandom;

/**
 * Encodes samples as little-endian integers. At 16 bits it adds triangular dither (Lipshitz, Wannamaker and Vanderkooy
 * 1992), during silence too.
 */
final class PcmEncoder {
    private final int bytesPerSample;
    private final double fullScale;
    private final SplittableRandom dither = new SplittableRandom(0);

    PcmEncoder(int bits) {
        bytesPerSample = bits / 8;
        fullScale = Math.scalb(1.0, bits - 1);
    }

    /** Writes one sample of at most full scale, and returns the offset after it. */
    int put(double sample, byte[] bytes, int offset) {
        double scaled = sample * fullScale + (bytesPerSample == 2 ? dither.nextDouble() + dither.nextDouble() - 1 : 0);
        // Positive full scale is one step beyond the largest integer.
        long value = (long) Math.max(-fullScale, Math.min(fullScale - 1, Math.rint(scaled)));
        for (int i = 0; i < bytesPerSample; i++) {
            bytes[offset + i] = (byte) (value >> (8 * i));
        }
        return offset + bytesPerSample;
    }
}
