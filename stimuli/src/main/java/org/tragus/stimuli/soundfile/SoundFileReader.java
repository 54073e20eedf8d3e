package org.tragus.stimuli.soundfile;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Reads a WAV, AIFF, FLAC, NIST SPHERE or AU file, whole or a piece at a time. */
public final class SoundFileReader implements AutoCloseable {
    /** The extensions of sound files. It lacks ".au", because Australian e-mail and web addresses end in that. */
    public static final String EXTENSION_REGEX = "\\.(?i:wav|aif[fc]?|flac|sph|rf64|bwf)";

    private static final long MAX_SAMPLES = 50_000_000;

    /**
     * Streaming needs a long buffer for each channel. A set of HRIRs may have more channels, since it is read whole.
     */
    private static final int MAX_STREAMED_CHANNELS = 64;

    private enum Container {
        WAV("(RIFF|RIFX|RF64|BW64).{4}WAVE"),
        AIFF("FORM.{4}AIF[FC]"),
        FLAC("fLaC"),
        SPHERE("NIST_1A"),
        AU("\\.snd|dns\\.");

        private final String signature;

        Container(String signature) {
            this.signature = signature;
        }

        static Optional<Container> of(String start) {
            return Stream.of(values())
                    .filter(container -> start.matches("(?s)(" + container.signature + ").*"))
                    .findFirst();
        }
    }

    private final Path file;
    private final FileBytes bytes;
    private final List<String> warnings = new ArrayList<>();
    private final SampleDecoder decoder;
    private long position;

    private SoundFileReader(Path file, FileBytes bytes, double wantedSeconds, long wantedSamples, boolean asRelease010)
            throws IOException {
        this.file = file;
        this.bytes = bytes;
        decoder = decoder(
                bytes, wantedSeconds, wantedSamples, asRelease010, warning -> warnings.add(file + ": " + warning));
    }

    public static boolean hasSoundExtension(String name) {
        return name.matches("(?s).*" + EXTENSION_REGEX);
    }

    /** Whether the file begins as a sound file does, even one of a format that is not read. */
    public static boolean holdsSound(Path file) {
        try (FileBytes bytes = new FileBytes(file)) {
            String start = bytes.text(0, UnsupportedFormats.START_BYTES);
            return start.startsWith("ID3")
                    || Container.of(start).isPresent()
                    || UnsupportedFormats.name(start).isPresent();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    public static SoundFileReader open(Path file) {
        return open(file, Double.POSITIVE_INFINITY);
    }

    /** A FLAC file that does not state its length is measured only until it has passed {@code wantedSeconds}. */
    public static SoundFileReader open(Path file, double wantedSeconds) {
        SoundFileReader reader = open(file, wantedSeconds, Long.MAX_VALUE, false);
        if (reader.channels() > MAX_STREAMED_CHANNELS) {
            reader.close();
            throw new BadInputException(Numbers.fill(
                    "{}: it has {} channels, and may have 1 to {}", file, reader.channels(), MAX_STREAMED_CHANNELS));
        }
        return reader;
    }

    private static SoundFileReader open(Path file, double wantedSeconds, long wantedSamples, boolean asRelease010) {
        try {
            FileBytes bytes = new FileBytes(file);
            try {
                return new SoundFileReader(file, bytes, wantedSeconds, wantedSamples, asRelease010);
            } catch (IOException | BadInputException e) {
                bytes.close();
                throw e;
            }
        } catch (IOException | BadInputException e) {
            throw failure(file, e);
        }
    }

    /** Reads a whole file, unless it lasts longer than {@code limitSeconds}. */
    public static SoundFile read(Path file, double limitSeconds) {
        return readAs(file, limitSeconds, false);
    }

    /**
     * With {@code asRelease010}, a file that release 0.1.0 accepted gives the samples that it gave then, and the warnings
     * say how that release misread it.
     */
    public static SoundFile readAs(Path file, double limitSeconds, boolean asRelease010) {
        try (SoundFileReader reader = open(file, limitSeconds, MAX_SAMPLES, asRelease010)) {
            double seconds = reader.frames() / reader.exactRateHz();
            BadInputException.require(
                    seconds <= limitSeconds,
                    "{}: it lasts {}{} s, and the limit is {} s",
                    file,
                    reader.decoder instanceof FlacDecoder flac && !flac.statesLength() ? "at least " : "",
                    seconds,
                    limitSeconds);
            BadInputException.require(
                    reader.frames() * reader.channels() <= MAX_SAMPLES,
                    "{}: it holds more than the limit of {} samples",
                    file,
                    MAX_SAMPLES);
            double[][] channels = new double[reader.channels()][(int) reader.frames()];
            reader.read(channels);
            return new SoundFile(
                    List.of(channels),
                    reader.exactRateHz(),
                    reader.decoder.header().notes(),
                    reader.warnings());
        }
    }

    /** The whole rate that is nearest to the exact one. */
    public int sampleRateHz() {
        return (int) Math.round(exactRateHz());
    }

    /** The rate that the file states, which need not be a whole number. */
    public double exactRateHz() {
        return decoder.header().exactRateHz();
    }

    public int channels() {
        return decoder.header().channels();
    }

    public long frames() {
        return decoder.header().frames();
    }

    /** The warnings so far about what was assumed or left out, each with the file's name. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Fills one array for each channel with the next frames, and with zeros past the end. */
    public void read(double[][] channels) {
        int wanted = (int) Math.min(channels[0].length, frames() - position);
        try {
            decoder.decode(channels, wanted);
        } catch (IOException | BadInputException e) {
            throw failure(file, e);
        }
        position += wanted;
        Stream.of(channels).forEach(channel -> Arrays.fill(channel, wanted, channel.length, 0));
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static SampleDecoder decoder(
            FileBytes bytes, double wantedSeconds, long wantedSamples, boolean asRelease010, Consumer<String> warnings)
            throws IOException {
        BadInputException.require(bytes.size() > 0, "the file is empty");
        boolean tagged = bytes.skipId3Tag();
        String start = bytes.text(0, UnsupportedFormats.START_BYTES);
        Container container = Container.of(start)
                .orElseThrow(() -> UnsupportedFormats.name(start)
                        .or(() ->
                                Optional.of("an MP3 file, to judge by its tag").filter(unused -> tagged))
                        .<BadInputException>map(UnsupportedFormatException::new)
                        .orElseGet(
                                () -> new BadInputException("this is not a WAV, AIFF, FLAC, NIST SPHERE or AU file")));
        return switch (container) {
            case WAV -> WavHeader.read(bytes, asRelease010, warnings);
            case AIFF -> AiffHeader.read(bytes, asRelease010, warnings);
            case FLAC -> new FlacDecoder(bytes, wantedSeconds, wantedSamples, warnings);
            case SPHERE -> SphereHeader.read(bytes, warnings);
            case AU -> AuHeader.read(bytes, warnings);
        };
    }

    private static BadInputException failure(Path file, Exception cause) {
        if (cause instanceof EOFException) {
            return new BadInputException(file + ": the file ends before its samples do; it was cut short", cause);
        }
        if (cause instanceof UnsupportedFormatException unsupported) {
            return new BadInputException(
                    file + ": " + cause.getMessage() + "; convert it with: " + unsupported.commandFor(file), cause);
        }
        return cause instanceof IOException e
                ? BadInputException.about(file, e)
                : new BadInputException(file + ": " + cause.getMessage(), cause);
    }
}
