package org.tragus.stimuli.soundfile;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.function.Consumer;
import org.tragus.stimuli.soundfile.Chunks.Chunk;
import org.tragus.stimuli.soundfile.PcmDecoder.Encoding;

/** Reads the header of an AIFF or AIFF-C file, whose chunks may come in any order. */
final class AiffHeader {
    /** The chunk of samples begins with an offset and a block size. */
    private static final int PREFIX_BYTES = 8;

    private AiffHeader() {}

    static SampleDecoder read(FileBytes bytes, boolean asRelease010, Consumer<String> warnings) throws IOException {
        Chunks chunks = new Chunks(bytes, BIG_ENDIAN, asRelease010);
        Chunk common = null;
        Chunk sound = null;
        boolean lengthStated = true;
        for (Chunk chunk = chunks.first(); ; chunk = chunks.after(chunk)) {
            if (chunk.name().equals("COMM") && chunk.length() >= 18) {
                common = chunk;
            } else if (chunk.name().equals("SSND") && sound == null) {
                // An overstated length does no harm if all the frames that COMM counts are there.
                boolean overlong = chunk.end() > bytes.size() && chunk.length() < Chunks.MIN_PLACEHOLDER_LENGTH;
                sound = overlong
                        ? chunk.withLength(bytes.size() - chunk.start())
                        : chunks.samples(chunk, PREFIX_BYTES, warnings);
                lengthStated = overlong || sound.equals(chunk);
                chunk = sound;
            }
            if (common != null && sound != null) {
                return decoder(chunks, common, sound, lengthStated, warnings);
            }
        }
    }

    private static SampleDecoder decoder(
            Chunks chunks, Chunk commonChunk, Chunk sound, boolean lengthStated, Consumer<String> warnings)
            throws IOException {
        FileBytes bytes = chunks.bytes();
        ByteBuffer common = bytes.take(commonChunk.start(), 18, BIG_ENDIAN);
        String type = bytes.text(8, 4).equals("AIFC") && commonChunk.length() >= 22
                ? bytes.text(commonChunk.start() + 18, 4).toLowerCase(Locale.ROOT)
                : "none";
        Encoding encoding = switch (type) {
            case "none", "twos", "sowt", "in24", "in32", "42ni", "23ni" -> Encoding.SIGNED;
            case "raw " -> Encoding.UNSIGNED;
            case "fl32", "fl64" -> Encoding.FLOAT;
            case "ulaw" -> Encoding.MU_LAW;
            case "alaw" -> Encoding.A_LAW;
            default ->
                throw new UnsupportedFormatException(
                        "an AIFF-C file compressed as \"" + type.replaceAll("[^ -~]", "?") + "\"");
        };
        // For mu-law and A-law, Apple's programs state the 16 bits that a sample has once it is expanded.
        int bits = switch (type) {
            case "ulaw", "alaw" -> 8;
            case "fl32" -> 32;
            case "fl64" -> 64;
            default -> common.getShort(6);
        };
        encoding.requireBits(bits);
        int sampleBytes = (bits + 7) / 8;
        int channels = SampleDecoder.Header.requireChannels(common.getShort(0));
        // The rate is an 80-bit extended float: a biased exponent, and a mantissa with an explicit leading 1.
        double rateHz = Math.scalb((double) (common.getLong(10) >>> 11), common.getShort(8) - 16_383 - 52);

        ByteBuffer prefix = bytes.take(sound.start(), PREFIX_BYTES, BIG_ENDIAN);
        long start = sound.start() + PREFIX_BYTES + Integer.toUnsignedLong(prefix.getInt());
        long available = Math.max(0, sound.end() - start);
        long frames = Integer.toUnsignedLong(common.getInt(2));
        long excessBytes = available - frames * channels * sampleBytes;
        if (!lengthStated && (frames == 0 || available - excessBytes >= Chunks.MIN_PLACEHOLDER_LENGTH)) {
            frames = PcmDecoder.wholeFrames(available, channels * sampleBytes, warnings);
        } else if (excessBytes < 0) {
            // Some programs understate the chunk's length. The frames beyond it are valid unless another chunk follows.
            if (sound.end() - excessBytes > bytes.size() || !(chunks.isLast(sound) || chunks.asRelease010())) {
                throw new EOFException();
            }
            if (!chunks.isLast(sound)) {
                warnings.accept(Chunks.CHUNK_AS_SOUND);
            }
        } else if (excessBytes > Math.max(1, prefix.getInt())) {
            warnings.accept(Chunks.leftOut(excessBytes));
        } else {
            chunks.checkAfter(sound, warnings);
        }
        return new PcmDecoder(
                bytes.from(start),
                new SampleDecoder.Header(channels, rateHz, frames, ""),
                encoding,
                sampleBytes,
                type.matches("sowt|42ni|23ni") ? LITTLE_ENDIAN : BIG_ENDIAN);
    }
}
