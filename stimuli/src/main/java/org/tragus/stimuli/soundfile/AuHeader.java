package org.tragus.stimuli.soundfile;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.soundfile.PcmDecoder.Encoding;

/** Reads the header of a Sun/NeXT AU file, which consists of six 32-bit integers. */
final class AuHeader {
    private static final int HEADER_BYTES = 24;
    private static final long UNKNOWN_LENGTH = 0xffffffffL;

    private AuHeader() {}

    static SampleDecoder read(FileBytes bytes, Consumer<String> warnings) throws IOException {
        ByteOrder order = bytes.text(0, 4).equals(".snd") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer fields = bytes.take(0, HEADER_BYTES, order);
        long start = Integer.toUnsignedLong(fields.getInt(4));
        BadInputException.require(start >= HEADER_BYTES, "the samples begin inside the header; the file is damaged");
        int code = fields.getInt(12);
        Encoding encoding = switch (code) {
            case 1 -> Encoding.MU_LAW;
            case 2, 3, 4, 5 -> Encoding.SIGNED;
            case 6, 7 -> Encoding.FLOAT;
            case 27 -> Encoding.A_LAW;
            default ->
                throw new UnsupportedFormatException(
                        "an AU file that holds " + (code >= 23 && code <= 26 ? "ADPCM" : "the encoding " + code));
        };
        int sampleBytes = switch (encoding) {
            case SIGNED -> code - 1;
            case FLOAT -> code == 6 ? 4 : 8;
            default -> 1;
        };
        long available = bytes.size() - start;
        long stated = Integer.toUnsignedLong(fields.getInt(8));
        long length = stated == UNKNOWN_LENGTH ? available : stated;
        if (available < 0 || length > available) {
            throw new EOFException();
        }
        if (length < available) {
            warnings.accept(Chunks.leftOut(available - length));
        }
        int channels = SampleDecoder.Header.requireChannels(fields.getInt(20));
        long frames = PcmDecoder.wholeFrames(length, channels * sampleBytes, warnings);
        SampleDecoder.Header header = new SampleDecoder.Header(channels, fields.getInt(16), frames, "");
        return new PcmDecoder(bytes.from(start), header, encoding, sampleBytes, order);
    }
}
