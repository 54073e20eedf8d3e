package org.tragus.stimuli.wav;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.input.BadInputException;

/** What a WAV file says before its samples. Chunks that do not matter are passed over. */
record WavHeader(boolean floating, int channels, int sampleRateHz, int sampleBytes, long frames, String notes) {
    private static final int INTEGER = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xfffe;
    private static final long UNKNOWN_LENGTH = 0xffffffffL;

    /** Leaves the stream at the first sample. */
    static WavHeader read(InputStream in, long fileBytes) throws IOException {
        String start = new String(in.readNBytes(12), StandardCharsets.ISO_8859_1);
        BadInputException.require(start.startsWith("RIFF") && start.endsWith("WAVE"), "this is not a WAV file");
        ByteBuffer format = null;
        StringBuilder notes = new StringBuilder();
        long left = fileBytes - 12;
        while (true) {
            String name = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            long length = Integer.toUnsignedLong(take(in, 4).getInt());
            left -= 8;
            if (name.equals("data")) {
                if (format == null) {
                    throw new BadInputException("the samples come before their format; the file is damaged");
                }
                // A program that wrote to a pipe could not go back to fill in the length.
                long dataBytes = length == UNKNOWN_LENGTH ? left : length;
                if (dataBytes > left) {
                    throw new EOFException();
                }
                return of(format, dataBytes, notes.toString());
            }
            long padded = length + length % 2;
            if (name.equals("fmt ") && length >= 16 && length <= 1024) {
                format = take(in, (int) padded);
            } else if (name.equals("LIST") && length <= 4096) {
                notes.append(UTF_8.decode(take(in, (int) padded)));
            } else {
                in.skipNBytes(padded);
            }
            left -= padded;
        }
    }

    private static WavHeader of(ByteBuffer format, long dataBytes, String notes) {
        int encoding = Short.toUnsignedInt(format.getShort(0));
        if (encoding == EXTENSIBLE && format.limit() >= 26) {
            encoding = Short.toUnsignedInt(format.getShort(24));
        }
        int channels = format.getShort(2);
        int bits = format.getShort(14);
        int bytes = (bits + 7) / 8;
        BadInputException.require(
                encoding == INTEGER ? bits >= 8 && bits <= 32 : encoding == FLOAT && (bits == 32 || bits == 64),
                "encoding {} with {} bits is not supported; save the file as integer PCM or as float",
                encoding,
                bits);
        BadInputException.require(
                channels >= 1 && format.getShort(12) == channels * bytes,
                "the channel count and frame size disagree; the file is damaged");
        Resampler.requireUsable(format.getInt(4));
        long frames = dataBytes / bytes / channels;
        BadInputException.require(frames > 0, "the file holds no samples");
        return new WavHeader(encoding == FLOAT, channels, format.getInt(4), bytes, frames, notes);
    }

    private static ByteBuffer take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
