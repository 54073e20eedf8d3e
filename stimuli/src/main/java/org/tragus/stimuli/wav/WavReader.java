package org.tragus.stimuli.wav;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tragus.stimuli.input.BadInputException;

/** Reads 8 to 32-bit integer and 32 or 64-bit float WAV files, plain or extensible, whole or a piece at a time. */
public final class WavReader implements AutoCloseable {
    private static final long MOST_SAMPLES = 1L << 27;
    private static final int PIECE_BYTES = 1 << 17;

    private final Path file;
    private final InputStream in;
    private final WavHeader header;
    private final ByteBuffer piece = ByteBuffer.allocate(PIECE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private long position;

    private WavReader(Path file, InputStream in, WavHeader header) {
        this.file = file;
        this.in = in;
        this.header = header;
    }

    public static WavReader open(Path file) {
        try {
            InputStream in = new BufferedInputStream(Files.newInputStream(file));
            try {
                return new WavReader(file, in, WavHeader.read(in, Files.size(file)));
            } catch (IOException | BadInputException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure(file, e);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    /** Reads a whole file, unless it lasts longer than {@code limitSeconds}. */
    public static Wav read(Path file, double limitSeconds) {
        try (WavReader reader = open(file)) {
            double seconds = (double) reader.frames() / reader.sampleRateHz();
            BadInputException.require(
                    seconds <= limitSeconds, "{}: it lasts {} s, and the limit is {} s", file, seconds, limitSeconds);
            BadInputException.require(
                    reader.frames() * reader.channels() <= MOST_SAMPLES,
                    "{}: it holds more than the limit of {} samples",
                    file,
                    MOST_SAMPLES);
            double[][] channels = new double[reader.channels()][(int) reader.frames()];
            reader.read(channels);
            return new Wav(List.of(channels), reader.sampleRateHz(), reader.header.notes());
        }
    }

    public int sampleRateHz() {
        return header.sampleRateHz();
    }

    public int channels() {
        return header.channels();
    }

    public long frames() {
        return header.frames();
    }

    /** Fills one array for each channel with the next frames, and with zeros past the end. */
    public void read(double[][] channels) {
        int wanted = (int) Math.min(channels[0].length, frames() - position);
        int frameBytes = channels() * header.sampleBytes();
        for (int start = 0; start < wanted; start += PIECE_BYTES / frameBytes) {
            int count = Math.min(PIECE_BYTES / frameBytes, wanted - start);
            fetch(count * frameBytes);
            for (int channel = 0; channel < channels.length; channel++) {
                decode(channel * header.sampleBytes(), frameBytes, channels[channel], start, count);
            }
        }
        position += wanted;
        Stream.of(channels).forEach(channel -> Arrays.fill(channel, wanted, channel.length, 0));
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private void fetch(int bytes) {
        try {
            if (in.readNBytes(piece.array(), 0, bytes) < bytes) {
                throw new EOFException();
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private void decode(int offset, int stride, double[] samples, int start, int count) {
        for (int i = 0; i < count; i++) {
            double sample = sample(offset + i * stride);
            if (!Double.isFinite(sample)) {
                throw new BadInputException(file + ": frame " + (position + start + i) + " is not a finite number");
            }
            samples[start + i] = sample;
        }
    }

    private double sample(int at) {
        return switch (header.sampleBytes()) {
            // Only 8-bit samples are unsigned.
            case 1 -> (Byte.toUnsignedInt(piece.get(at)) - 128) * 0x1.0p-7;
            case 2 -> piece.getShort(at) * 0x1.0p-15;
            case 3 -> ((piece.getShort(at + 1) << 8) | Byte.toUnsignedInt(piece.get(at))) * 0x1.0p-23;
            case 4 -> header.floating() ? piece.getFloat(at) : piece.getInt(at) * 0x1.0p-31;
            default -> piece.getDouble(at);
        };
    }

    private static BadInputException failure(Path file, IOException cause) {
        return cause instanceof EOFException
                ? new BadInputException(file + ": the WAV file ends before its samples do; it was cut short", cause)
                : BadInputException.about(file, cause);
    }
}
