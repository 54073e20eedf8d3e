package org.tragus.stimuli.soundfile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.tragus.stimuli.dsp.SampleRates;
import org.tragus.stimuli.input.BadInputException;

/** Decodes FLAC (RFC 9639). Tragus has its own decoder because the Java libraries are no longer maintained. */
final class FlacDecoder implements SampleDecoder {
    private static final long[][] FIXED_PREDICTORS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};
    private static final int LEFT_AND_SIDE = 8;
    private static final int SIDE_AND_RIGHT = 9;
    private static final int MID_AND_SIDE = 10;
    private static final int STREAMINFO_BYTES = 34;
    private static final int SYNC_CODE = 0x7ffc;

    private final Header header;
    private final boolean statesLength;
    private final int depth;
    private final long[][] block;
    private final Consumer<String> warnings;
    private FlacBitReader bits;
    private int blockFrames;
    private int used;
    private long position;

    /**
     * A stream that was written to a pipe does not state its length. It is decoded once to count its frames, until it
     * ends or exceeds the wanted duration or number of samples.
     */
    FlacDecoder(FileBytes bytes, double wantedSeconds, long wantedSamples, Consumer<String> warnings)
            throws IOException {
        this.warnings = warnings;
        InputStream in = bytes.from(4);
        int metadataHeader = take(in, 4).getInt();
        require((metadataHeader & 0x7fffffff) == STREAMINFO_BYTES);
        long streamInfo = take(in, STREAMINFO_BYTES).getLong(10);
        long start = 8 + STREAMINFO_BYTES;
        while (metadataHeader >= 0) {
            metadataHeader = take(in, 4).getInt();
            in.skipNBytes(metadataHeader & 0xffffff);
            start += 4 + (metadataHeader & 0xffffff);
        }
        double rateHz = SampleRates.exact((int) (streamInfo >>> 44));
        depth = (int) (streamInfo >>> 36 & 31) + 1;
        block = new long[(int) (streamInfo >>> 41 & 7) + 1][1 << 16];
        bits = new FlacBitReader(in);
        long frames = streamInfo & 0xfffffffffL;
        statesLength = frames > 0;
        if (!statesLength) {
            while (frames / rateHz <= wantedSeconds && frames * block.length <= wantedSamples && !bits.atEnd()) {
                readBlock();
                frames += blockFrames;
            }
            bits = new FlacBitReader(bytes.from(start));
            blockFrames = 0;
        }
        header = new Header(block.length, rateHz, frames, "");
    }

    boolean statesLength() {
        return statesLength;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public void decode(double[][] channels, int count) throws IOException {
        double scale = Math.scalb(1.0, 1 - depth);
        for (int frame = 0; frame < count; frame++, used++) {
            if (used == blockFrames) {
                readBlock();
            }
            for (int channel = 0; channel < channels.length; channel++) {
                channels[channel][frame] = block[channel][used] * scale;
            }
        }
        position += count;
        if (statesLength && count > 0 && position == header.frames() && (used < blockFrames || bits.atFrame())) {
            warnings.accept("it goes on after the samples that its header states, and that part is left out");
        }
    }

    private void readBlock() throws IOException {
        require(bits.unsignedInt(16) >> 1 == SYNC_CODE);
        int sizeCode = bits.unsignedInt(4);
        int rateCode = bits.unsignedInt(4);
        int assignment = bits.unsignedInt(4);
        require(sizeCode > 0
                && (assignment < LEFT_AND_SIDE ? assignment + 1 : 2) == block.length
                && assignment <= MID_AND_SIDE);
        int depthCode = bits.unsignedInt(4) >> 1;
        require(depthCode == 0 || new int[] {0, 8, 12, 0, 16, 20, 24, 32}[depthCode] == depth);
        // Skips the frame number, which is coded as in UTF-8.
        bits.unsigned(8 * Math.max(0, Math.min(7, Integer.numberOfLeadingZeros(~bits.unsignedInt(8) << 24)) - 1));
        blockFrames = switch (sizeCode) {
            case 1 -> 192;
            case 6, 7 -> bits.unsignedInt(8 * (sizeCode - 5)) + 1;
            default -> sizeCode < 6 ? 144 << sizeCode : 1 << sizeCode;
        };
        // Skips the explicit rate, if there is one, and the header's CRC-8, since the frame's CRC-16 covers the header.
        bits.unsigned(rateCode == 12 ? 16 : rateCode > 12 ? 24 : 8);
        for (int channel = 0; channel < block.length; channel++) {
            boolean side = assignment >= LEFT_AND_SIDE && channel == (assignment == SIDE_AND_RIGHT ? 0 : 1);
            readSubframe(block[channel], depth + (side ? 1 : 0));
        }
        require(bits.endFrame());
        for (int i = 0; assignment >= LEFT_AND_SIDE && i < blockFrames; i++) {
            long first = block[0][i];
            long second = block[1][i];
            block[0][i] = assignment == LEFT_AND_SIDE
                    ? first
                    : first + (assignment == SIDE_AND_RIGHT ? second : (second + 1) >> 1);
            block[1][i] = assignment == SIDE_AND_RIGHT ? second : block[0][i] - second;
        }
        used = 0;
    }

    /** Type 0 is constant, 1 is verbatim, 8 to 12 have a fixed predictor, and 32 to 63 a linear predictor. */
    private void readSubframe(long[] samples, int fullWidth) throws IOException {
        int type = bits.unsignedInt(7);
        long wasted = bits.unsignedInt(1) == 0 ? 0 : bits.unary() + 1;
        require(wasted < fullWidth && (type < 2 || (type >= 8 && type <= 12) || (type >= 32 && type < 64)));
        int width = fullWidth - (int) wasted;
        int warmUp = type == 0 ? 1 : type == 1 ? blockFrames : type < 32 ? type - 8 : type - 31;
        require(warmUp <= blockFrames);
        for (int i = 0; i < warmUp; i++) {
            samples[i] = bits.signed(width);
        }
        if (type == 0) {
            Arrays.fill(samples, 1, blockFrames, samples[0]);
        } else if (type >= 32) {
            int precision = bits.unsignedInt(4) + 1;
            long shift = bits.signed(5);
            require(shift >= 0);
            long[] predictor = new long[warmUp];
            for (int i = 0; i < warmUp; i++) {
                predictor[i] = bits.signed(precision);
            }
            predict(samples, predictor, (int) shift);
        } else if (type >= 8) {
            predict(samples, FIXED_PREDICTORS[warmUp], 0);
        }
        for (int i = 0; wasted > 0 && i < blockFrames; i++) {
            samples[i] <<= wasted;
        }
    }

    private void predict(long[] samples, long[] predictor, int shift) throws IOException {
        readResidual(samples, predictor.length);
        for (int i = predictor.length; i < blockFrames; i++) {
            long sum = 0;
            for (int back = 0; back < predictor.length; back++) {
                sum += predictor[back] * samples[i - 1 - back];
            }
            samples[i] += sum >> shift;
        }
    }

    private void readResidual(long[] samples, int first) throws IOException {
        int parameterBits = 4 + bits.unsignedInt(2);
        int partitions = 1 << bits.unsignedInt(4);
        require(parameterBits <= 5 && blockFrames % partitions == 0 && blockFrames / partitions >= first);
        int i = first;
        for (int partition = 1; partition <= partitions; partition++) {
            int parameter = bits.unsignedInt(parameterBits);
            int rawWidth = parameter == (1 << parameterBits) - 1 ? bits.unsignedInt(5) : -1;
            for (; i < partition * (blockFrames / partitions); i++) {
                if (rawWidth >= 0) {
                    samples[i] = bits.signed(rawWidth);
                } else {
                    long folded = (bits.unary() << parameter) | bits.unsigned(parameter);
                    samples[i] = (folded >>> 1) ^ -(folded & 1);
                }
            }
        }
    }

    private static ByteBuffer take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes);
    }

    private static void require(boolean valid) {
        BadInputException.require(valid, "this FLAC file is damaged");
    }
}
