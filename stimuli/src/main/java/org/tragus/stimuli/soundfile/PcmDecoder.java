package org.tragus.stimuli.soundfile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.tragus.stimuli.input.BadInputException;

/** Decodes interleaved integers, floats, or the companded bytes of ITU-T G.711. */
final class PcmDecoder implements SampleDecoder {
    private static final int PIECE_BYTES = 1 << 17;

    /** How a sample is written. */
    enum Encoding {
        SIGNED,
        /** Only for single bytes. */
        UNSIGNED,
        FLOAT,
        MU_LAW,
        A_LAW;

        void requireBits(int bits) {
            boolean usable = switch (this) {
                case SIGNED -> bits >= 8 && bits <= 32;
                case FLOAT -> bits == 32 || bits == 64;
                case UNSIGNED, MU_LAW, A_LAW -> bits == 8;
            };
            if (!usable) {
                throw new UnsupportedFormatException(
                        "a file with " + (this == FLOAT ? "floats" : "samples") + " of " + bits + " bits");
            }
        }
    }

    private final InputStream in;
    private final Header header;
    private final Encoding encoding;
    private final int sampleBytes;
    private final ByteBuffer piece;
    private final boolean littleEndian;
    private long position;

    PcmDecoder(InputStream in, Header header, Encoding encoding, int sampleBytes, ByteOrder order) {
        this.in = in;
        this.header = header;
        this.encoding = encoding;
        this.sampleBytes = sampleBytes;
        piece = ByteBuffer.allocate(PIECE_BYTES).order(order);
        littleEndian = order.equals(ByteOrder.LITTLE_ENDIAN);
    }

    /** The number of whole frames in {@code bytes}, with a warning if an incomplete one is left over. */
    static long wholeFrames(long bytes, int frameBytes, Consumer<String> warnings) {
        // A single byte after an odd number of them is the padding of a chunk.
        if (bytes % frameBytes > (bytes % 2 == 0 ? 1 : 0)) {
            warnings.accept("its last frame is incomplete, and is left out");
        }
        return bytes / frameBytes;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public void decode(double[][] channels, int count) throws IOException {
        int frameBytes = header.channels() * sampleBytes;
        for (int start = 0; start < count; start += PIECE_BYTES / frameBytes) {
            int frames = Math.min(PIECE_BYTES / frameBytes, count - start);
            if (in.readNBytes(piece.array(), 0, frames * frameBytes) < frames * frameBytes) {
                throw new EOFException();
            }
            for (int channel = 0; channel < channels.length; channel++) {
                convert(channel * sampleBytes, frameBytes, channels[channel], start, frames);
            }
            position += frames;
        }
    }

    private void convert(int offset, int stride, double[] samples, int start, int count) {
        for (int i = 0; i < count; i++) {
            double sample = sample(offset + i * stride);
            if (!Double.isFinite(sample)) {
                throw new BadInputException("frame " + (position + i) + " is not a finite number");
            }
            samples[start + i] = sample;
        }
    }

    private double sample(int at) {
        return switch (sampleBytes) {
            case 1 ->
                switch (encoding) {
                    case MU_LAW -> expandMuLaw(piece.get(at)) * 0x1.0p-13;
                    case A_LAW -> expandALaw(piece.get(at)) * 0x1.0p-12;
                    case UNSIGNED -> (Byte.toUnsignedInt(piece.get(at)) - 128) * 0x1.0p-7;
                    default -> piece.get(at) * 0x1.0p-7;
                };
            case 2 -> piece.getShort(at) * 0x1.0p-15;
            case 3 ->
                ((piece.getShort(littleEndian ? at + 1 : at) << 8)
                                | Byte.toUnsignedInt(piece.get(littleEndian ? at : at + 2)))
                        * 0x1.0p-23;
            case 4 -> encoding == Encoding.FLOAT ? piece.getFloat(at) : piece.getInt(at) * 0x1.0p-31;
            default -> piece.getDouble(at);
        };
    }

    /** G.711, table 2: the inverted bits are a sign, a segment and a step. The result has 14 bits. */
    private static int expandMuLaw(byte code) {
        int bits = ~code;
        int magnitude = ((2 * (bits & 15) + 33) << ((bits >> 4) & 7)) - 33;
        return (bits & 0x80) == 0 ? magnitude : -magnitude;
    }

    /** G.711, table 1: every second bit is inverted, and the first two segments have equal steps. The result has 13 bits. */
    private static int expandALaw(byte code) {
        int bits = code ^ 0x55;
        int segment = (bits >> 4) & 7;
        int magnitude = segment == 0 ? 2 * (bits & 15) + 1 : (2 * (bits & 15) + 33) << (segment - 1);
        return (bits & 0x80) == 0 ? -magnitude : magnitude;
    }
}
