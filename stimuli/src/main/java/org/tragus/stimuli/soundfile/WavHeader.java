package org.tragus.stimuli.soundfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.soundfile.Chunks.Chunk;
import org.tragus.stimuli.soundfile.PcmDecoder.Encoding;

/**
 * Reads the header of a WAV file: RIFF, its big-endian form RIFX, or RF64 and BW64, which state the length in 64 bits
 * (EBU Tech 3306, ITU-R BS.2088). Chunks that do not affect the samples are passed over.
 */
final class WavHeader {
    private static final int INTEGER = 1;
    private static final int FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int EXTENSIBLE = 0xfffe;
    private static final long LENGTH_IN_DS64 = 0xffffffffL;
    private static final int MAX_NOTES_BYTES = 4096;

    private WavHeader() {}

    static SampleDecoder read(FileBytes bytes, boolean asRelease010, Consumer<String> warnings) throws IOException {
        String form = bytes.text(0, 4);
        ByteOrder order = form.equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Chunks chunks = new Chunks(bytes, order, asRelease010);
        ByteBuffer format = null;
        Chunk data = null;
        long longLength = 0;
        StringBuilder notes = new StringBuilder();
        for (Chunk chunk = chunks.first(); ; chunk = chunks.after(chunk)) {
            if (chunk.name().equals("ds64") && form.endsWith("64") && chunk.length() >= 16) {
                longLength = bytes.take(chunk.start() + 8, 8, order).getLong();
            } else if (chunk.name().equals("fmt ") && chunk.length() >= 16 && chunk.length() <= 1024) {
                format = bytes.take(chunk.start(), (int) chunk.length(), order);
            } else if (chunk.name().equals("LIST") && chunk.length() + notes.length() <= MAX_NOTES_BYTES) {
                notes.append(UTF_8.decode(bytes.take(chunk.start(), (int) chunk.length(), order)));
            } else if (chunk.name().equals("data") && data == null) {
                boolean inDs64 = chunk.length() == LENGTH_IN_DS64 && longLength > 0;
                chunk = chunks.samples(inDs64 ? chunk.withLength(longLength) : chunk, 0, warnings);
                data = chunk;
            }
            if (format != null && data != null) {
                chunks.checkAfter(data, warnings);
                return decoder(bytes, format, data, notes.toString(), warnings);
            }
        }
    }

    private static SampleDecoder decoder(
            FileBytes bytes, ByteBuffer format, Chunk data, String notes, Consumer<String> warnings)
            throws IOException {
        int code = Short.toUnsignedInt(format.getShort(0));
        if (code == EXTENSIBLE && format.limit() >= 26) {
            // In RIFX, SoX writes the code in the first 16 bits of the GUID, and libsndfile in the first 32.
            code = Short.toUnsignedInt(format.getShort(format.getShort(24) == 0 && format.limit() >= 28 ? 26 : 24));
        }
        int channels = format.getShort(2);
        int bits = format.getShort(14);
        int sampleBytes = (bits + 7) / 8;
        Encoding encoding = switch (code) {
            case INTEGER -> sampleBytes == 1 ? Encoding.UNSIGNED : Encoding.SIGNED;
            case FLOAT -> Encoding.FLOAT;
            case A_LAW -> Encoding.A_LAW;
            case MU_LAW -> Encoding.MU_LAW;
            default -> throw new UnsupportedFormatException("a WAV file that holds " + codecName(code));
        };
        encoding.requireBits(bits);
        BadInputException.require(
                channels >= 1 && format.getShort(12) == channels * sampleBytes,
                "the channel count and frame size disagree; the file is damaged");
        long frames = PcmDecoder.wholeFrames(data.length(), channels * sampleBytes, warnings);
        SampleDecoder.Header header = new SampleDecoder.Header(channels, format.getInt(4), frames, notes);
        return new PcmDecoder(bytes.from(data.start()), header, encoding, sampleBytes, format.order());
    }

    /** The codes are those of RFC 2361 and Microsoft's mmreg.h. */
    private static String codecName(int code) {
        return switch (code) {
            case 0x02 -> "Microsoft ADPCM";
            case 0x11 -> "IMA ADPCM";
            case 0x31 -> "GSM 6.10";
            case 0x50 -> "MP2";
            case 0x55 -> "MP3";
            case 0xff, 0x1610 -> "AAC";
            case 0x160, 0x161, 0x162, 0x163 -> "WMA";
            case 0x2000 -> "AC-3";
            default -> "the encoding 0x" + Integer.toHexString(code);
        };
    }
}
