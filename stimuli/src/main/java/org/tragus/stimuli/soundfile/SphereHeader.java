package org.tragus.stimuli.soundfile;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.soundfile.PcmDecoder.Encoding;

/** Reads the header of a NIST SPHERE file: its own length, then lines of a name, a type and a value. */
final class SphereHeader {
    private static final int MAX_HEADER_BYTES = 1_000_000;

    private final Map<String, String> fields = new HashMap<>();

    private SphereHeader(String text) {
        int end = text.indexOf("\nend_head");
        BadInputException.require(end >= 0, "the SPHERE header has no end_head; the file is damaged");
        text.substring(0, end)
                .lines()
                .map(line -> line.strip().toLowerCase(Locale.ROOT).split("\\s+", 3))
                .filter(words -> words.length == 3)
                .forEach(words -> fields.put(words[0], words[2].split(";", 2)[0].strip()));
    }

    static SampleDecoder read(FileBytes bytes, Consumer<String> warnings) throws IOException {
        String opening = bytes.text(0, 16);
        BadInputException.require(
                !opening.contains("\r"),
                "its line endings were changed, as by a transfer in text mode, which also damages the samples");
        String length = opening.substring(7).strip();
        BadInputException.require(
                length.matches("\\d{1,7}") && Integer.parseInt(length) <= MAX_HEADER_BYTES,
                "the SPHERE header does not state a length of up to 1 MB; the file is damaged");
        int start = Integer.parseInt(length);
        if (start > bytes.size()) {
            throw new EOFException();
        }
        return new SphereHeader(bytes.text(0, start)).decoder(bytes, start, warnings);
    }

    private SampleDecoder decoder(FileBytes bytes, int start, Consumer<String> warnings) throws IOException {
        String coding = fields.getOrDefault("sample_coding", "pcm");
        String byteFormat = fields.getOrDefault("sample_byte_format", "");
        if (coding.contains("shorten") || bytes.text(start, 4).equals("ajkg")) {
            throw new UnsupportedFormatException("a SPHERE file compressed with shorten", "sph2pipe -f rif {} {}");
        }
        if (coding.contains("pack") || byteFormat.contains("pack")) {
            throw new UnsupportedFormatException(
                    "a SPHERE file compressed with " + (coding.contains("wavpack") ? "wavpack" : "shortpack"),
                    "w_decode -o pcm {} {}");
        }
        Encoding encoding = switch (coding) {
            case "pcm" -> byteFormat.equals("mu-law") ? Encoding.MU_LAW : Encoding.SIGNED;
            case "ulaw", "mu-law", "mulaw" -> Encoding.MU_LAW;
            case "alaw", "a-law" -> Encoding.A_LAW;
            default -> throw new UnsupportedFormatException("a SPHERE file with the sample_coding " + coding);
        };
        int sampleBytes = encoding != Encoding.SIGNED && !fields.containsKey("sample_n_bytes")
                ? 1
                : (int) Math.min(100, whole("sample_n_bytes"));
        encoding.requireBits(8 * sampleBytes);
        BadInputException.require(
                sampleBytes == 1 || byteFormat.matches("01|012|0123|10|210|3210"),
                "the SPHERE header's sample_byte_format is {}, and must be 01 (low byte first) or 10",
                byteFormat.isEmpty() ? "missing" : byteFormat);
        if (!fields.containsKey("channel_count")) {
            warnings.accept("the SPHERE header has no channel_count, so it is read as one channel");
        }
        int channels =
                fields.containsKey("channel_count") ? SampleDecoder.Header.requireChannels(whole("channel_count")) : 1;
        BadInputException.require(
                channels == 1
                        || !fields.getOrDefault("channels_interleaved", "").equals("false"),
                "its channels are stored one after the other, and only interleaved ones are read");

        long available = bytes.size() - start;
        int frameBytes = channels * sampleBytes;
        long frames = fields.containsKey("sample_count") ? whole("sample_count") : 0;
        if (frames == 0) {
            frames = PcmDecoder.wholeFrames(available, frameBytes, warnings);
        } else if (frames > available / frameBytes) {
            throw new EOFException();
        } else if (frames * frameBytes < available) {
            warnings.accept(Chunks.leftOut(available - frames * frameBytes));
        }
        return new PcmDecoder(
                bytes.from(start),
                new SampleDecoder.Header(
                        channels, number("sample_rate", "\\d{1,9}(\\.\\d*)?(e\\+?\\d{1,2})?"), frames, ""),
                encoding,
                sampleBytes,
                byteFormat.startsWith("0") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    private long whole(String name) {
        return (long) number(name, "\\d{1,15}");
    }

    private double number(String name, String form) {
        String value = fields.getOrDefault(name, "");
        BadInputException.require(!value.isEmpty(), "the SPHERE header has no {}", name);
        BadInputException.require(value.matches(form), "the SPHERE header's {} is not a usable number", name);
        return Double.parseDouble(value);
    }
}
