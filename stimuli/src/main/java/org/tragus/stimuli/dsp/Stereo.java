package org.tragus.stimuli.dsp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tragus.stimuli.input.Sha256;

/** Two channels of equal length, where full scale is 1. The arrays are shared, not copied: do not write to them. */
public record Stereo(double[] left, double[] right, int sampleRateHz) {
    public Stereo {
        if (left.length != right.length) {
            throw new IllegalArgumentException("The channels differ in length");
        }
    }

    public int frames() {
        return left.length;
    }

    public double seconds() {
        return (double) frames() / sampleRateHz;
    }

    public double peak() {
        return Math.max(Samples.peak(left), Samples.peak(right));
    }

    /** The hash of the frames as interleaved little-endian 32-bit floats, which is the data of their WAV file. */
    public String sha256() {
        ByteBuffer bytes = ByteBuffer.allocate(8 * frames()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < left.length; i++) {
            bytes.putFloat((float) left[i]).putFloat((float) right[i]);
        }
        return Sha256.of(bytes.array());
    }
}
