package org.tragus.stimuli.wav;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.input.BadInputException;

/** Reads 8 to 32-bit integer and 32 or 64-bit float WAV files, plain or extensible, past any other chunks. */
public final class WavReader {
    private static final int INTEGER = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xfffe;
    private static final long MOST_SAMPLES = 1L << 27;
    private static final long UNKNOWN_LENGTH = 0xffffffffL;

    private record Format(int encoding, int channels, int sampleRateHz, int sampleBytes) {}

    private WavReader() {}

    /** Reads a whole file, unless it lasts longer than {@code limitSeconds}. */
    public static Wav read(Path file, double limitSeconds) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return read(in, Files.size(file), limitSeconds);
        } catch (EOFException e) {
            throw new BadInputException(file + ": the WAV file ends before its samples do; it was cut short", e);
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    private static Wav read(InputStream in, long fileBytes, double limitSeconds) throws IOException {
        String start = new String(in.readNBytes(12), StandardCharsets.ISO_8859_1);
        BadInputException.require(start.startsWith("RIFF") && start.endsWith("WAVE"), "this is not a WAV file");
        Format format = null;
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
                long frames = dataBytes / format.sampleBytes() / format.channels();
                return new Wav(samples(in, format, frames, limitSeconds), format.sampleRateHz(), notes.toString());
            }
            long padded = length + length % 2;
            if (name.equals("fmt ") && length >= 16 && length <= 1024) {
                format = format(take(in, (int) padded));
            } else if (name.equals("LIST") && length <= 4096) {
                notes.append(UTF_8.decode(take(in, (int) padded)));
            } else {
                in.skipNBytes(padded);
            }
            left -= padded;
        }
    }

    private static Format format(ByteBuffer chunk) {
        int encoding = Short.toUnsignedInt(chunk.getShort(0));
        if (encoding == EXTENSIBLE && chunk.limit() >= 26) {
            encoding = Short.toUnsignedInt(chunk.getShort(24));
        }
        int channels = chunk.getShort(2);
        int bits = chunk.getShort(14);
        int bytes = (bits + 7) / 8;
        BadInputException.require(
                encoding == INTEGER ? bits >= 8 && bits <= 32 : encoding == FLOAT && (bits == 32 || bits == 64),
                "encoding {} with {} bits is not supported; save the file as integer PCM or as float",
                encoding,
                bits);
        BadInputException.require(
                channels >= 1 && chunk.getShort(12) == channels * bytes,
                "the channel count and frame size disagree; the file is damaged");
        Resampler.requireUsable(chunk.getInt(4));
        return new Format(encoding, channels, chunk.getInt(4), bytes);
    }

    private static List<double[]> samples(InputStream in, Format format, long frames, double limitSeconds)
            throws IOException {
        double seconds = (double) frames / format.sampleRateHz();
        BadInputException.require(frames > 0, "the file holds no samples");
        BadInputException.require(
                seconds <= limitSeconds, "it lasts {} s, and the limit is {} s", seconds, limitSeconds);
        BadInputException.require(
                frames * format.channels() <= MOST_SAMPLES, "it holds more than the limit of {} samples", MOST_SAMPLES);
        double[][] channels = new double[format.channels()][(int) frames];
        for (int start = 0; start < frames; start += 1024) {
            int count = (int) Math.min(1024, frames - start);
            ByteBuffer block = take(in, count * format.channels() * format.sampleBytes());
            for (int frame = start; frame < start + count; frame++) {
                for (double[] channel : channels) {
                    channel[frame] = sample(block, format);
                    if (!Double.isFinite(channel[frame])) {
                        throw new BadInputException("frame " + frame + " is not a finite number");
                    }
                }
            }
        }
        return List.of(channels);
    }

    private static double sample(ByteBuffer block, Format format) {
        if (format.encoding() == FLOAT) {
            return format.sampleBytes() == 4 ? block.getFloat() : block.getDouble();
        }
        int value = 0;
        for (int i = 0; i < format.sampleBytes(); i++) {
            value = (value >>> 8) | (block.get() << 24);
        }
        // Only 8-bit samples are unsigned.
        return (format.sampleBytes() == 1 ? value ^ Integer.MIN_VALUE : value) * 0x1.0p-31;
    }

    private static ByteBuffer take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
