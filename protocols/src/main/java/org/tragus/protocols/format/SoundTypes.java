package org.tragus.protocols.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.Settings;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.sound.Click;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.PluckedString;
import org.tragus.stimuli.sound.Recording;
import org.tragus.stimuli.sound.Silence;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.SungVowel;
import org.tragus.stimuli.sound.Tone;
import org.tragus.stimuli.sound.Waveform;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** The types of sound, with their keys. Each entry is given the sample rate in Hz. */
final class SoundTypes {
    private static final double DEFAULT_RAMP_SECONDS = 0.01;
    private static final double DEFAULT_LOW_HZ = 20;

    private enum Channel {
        LEFT,
        RIGHT,
        MIX
    }

    private record LoadedRecording(Recording recording, List<String> warnings) {}

    private static final Key<Double> DURATION = Key.required(
            "duration",
            ValueType.DURATION.that(seconds -> seconds > 0, "above zero"),
            "The length of each burst, with its ramps.");
    private static final Key<Double> WIDTH =
            Key.withDerivedDefault("duration", ValueType.DURATION, "one sample", "The width of the click.");
    private static final Key<Double> RAMP = Key.withDerivedDefault(
            "ramp",
            ValueType.DURATION,
            "10 ms or half the duration, whichever is shorter; none for click, wav and silence",
            "The length of the raised-cosine ramp at each end of a burst, within its duration.");
    private static final Key<Integer> COUNT =
            Key.withDefault("count", ValueType.whole(1, 10_000), "1", "The number of bursts.");
    private static final Key<Double> GAP =
            Key.withDefault("gap", ValueType.DURATION, "0 s", "The silence between bursts.");
    private static final Key<List<Double>> BAND = Key.withDerivedDefault(
            "band",
            ValueType.HERTZ
                    .list()
                    .that(
                            band -> band.size() == 2 && band.get(0) >= 0 && band.get(0) < band.get(1),
                            "a lower and a higher frequency, such as [200 Hz, 18 kHz]"),
            "from 20 Hz to 20 kHz, or to 0.47 of the sample rate if that is lower",
            "The lowest and highest frequency of the noise.");
    private static final Key<Double> BAND_EDGE = Key.withDefault(
            "band-edge",
            ValueType.HERTZ.that(hz -> hz >= 0, "zero or more"),
            "0 Hz",
            "The width of the Hann flanks outside the band.");
    private static final Key<Boolean> FROZEN = Key.withDefault(
            "frozen",
            ValueType.FLAG,
            "false",
            "Whether one burst of noise serves the whole session. Otherwise each burst is drawn anew.");
    private static final Key<Double> FREQUENCY = Key.required(
            "frequency",
            ValueType.HERTZ.that(hz -> hz > 0, "above zero"),
            "The frequency of a tone, or the fundamental of a vowel.");
    private static final Key<Path> FILE =
            Key.required("file", InputFiles.PATH, "A WAV, AIFF or FLAC file, which is resampled as needed.");
    private static final Key<Channel> CHANNEL = Key.optional(
            "channel", ValueType.oneOf(Channel.class), "The channel to play. Only a mono file may go without it.");

    private static final List<Key<?>> NOISE = List.of(DURATION, BAND, BAND_EDGE, FROZEN);

    static final TypeRegistry<Integer, Expression<Sound>> TABLE = new TypeRegistry<>(
            "sound",
            List.of(
                    entry(
                            "white-noise",
                            NOISE,
                            DEFAULT_RAMP_SECONDS,
                            (settings, rateHz) -> noise(settings, Noise.Colour.WHITE, rateHz)),
                    entry(
                            "pink-noise",
                            NOISE,
                            DEFAULT_RAMP_SECONDS,
                            (settings, rateHz) -> noise(settings, Noise.Colour.PINK, rateHz)),
                    entry(
                            "tone",
                            List.of(FREQUENCY, DURATION),
                            DEFAULT_RAMP_SECONDS,
                            (settings, rateHz) -> fitted(
                                    settings,
                                    FREQUENCY,
                                    new Tone(settings.get(FREQUENCY), settings.get(DURATION)),
                                    rateHz)),
                    entry(
                            "click",
                            List.of(WIDTH),
                            0,
                            (settings, rateHz) -> new Click(settings.find(WIDTH).orElse(1.0 / rateHz))),
                    new TypeRegistry.Entry<>(
                            "wav", List.of(FILE, CHANNEL, RAMP, COUNT, GAP), (section, rateHz) -> wav(section)),
                    entry(
                            "plucked-string",
                            List.of(DURATION),
                            DEFAULT_RAMP_SECONDS,
                            (settings, rateHz) -> new PluckedString(settings.get(DURATION))),
                    entry(
                            "sung-vowel",
                            List.of(FREQUENCY, DURATION),
                            DEFAULT_RAMP_SECONDS,
                            (settings, rateHz) -> settings.blaming(
                                    FREQUENCY, () -> new SungVowel(settings.get(FREQUENCY), settings.get(DURATION)))),
                    entry("silence", List.of(DURATION), 0, (settings, rateHz) -> new Silence(settings.get(DURATION)))));

    private SoundTypes() {}

    private static TypeRegistry.Entry<Integer, Expression<Sound>> entry(
            String name,
            List<Key<?>> keys,
            double defaultRampSeconds,
            BiFunction<Settings, Integer, Waveform> waveform) {
        return new TypeRegistry.Entry<>(
                name,
                Key.all(keys, RAMP, COUNT, GAP),
                (section, rateHz) -> section.describe(
                        settings -> bursts(settings, waveform.apply(settings, rateHz), defaultRampSeconds)));
    }

    private static Sound bursts(Settings settings, Waveform waveform, double defaultRampSeconds) {
        double ramp = settings.find(RAMP).orElse(Math.min(defaultRampSeconds, waveform.seconds() / 2));
        int count = settings.get(COUNT);
        double gap = settings.get(GAP);
        return settings.blaming(
                2 * ramp > waveform.seconds() ? RAMP : COUNT, () -> new Sound(waveform, ramp, count, gap));
    }

    private static Waveform noise(Settings settings, Noise.Colour colour, int rateHz) {
        settings.require(settings.has(BAND) || !settings.has(BAND_EDGE), BAND_EDGE, "band-edge needs a band");
        List<Double> band = settings.find(BAND).orElse(List.of(DEFAULT_LOW_HZ, Noise.defaultHighHz(rateHz)));
        Noise noise = new Noise(
                colour,
                settings.get(DURATION),
                band.get(0),
                band.get(1),
                settings.get(BAND_EDGE),
                !settings.get(FROZEN));
        return fitted(settings, BAND, noise, rateHz);
    }

    private static Waveform fitted(Settings settings, Key<?> blamed, Waveform waveform, int rateHz) {
        return settings.blaming(blamed, () -> {
            waveform.requireFits(rateHz);
            return waveform;
        });
    }

    /** Loads the file now, so that no trial opens it. */
    private static Expression<Sound> wav(Section section) {
        Path file = section.get(FILE);
        Optional<Channel> channel = section.find(CHANNEL);
        LoadedRecording loaded = section.blaming(
                FILE,
                () -> section.scope().files().load(LoadedRecording.class, List.of(file), channel, () -> {
                    SoundFile wav = SoundFileReader.readAs(
                            file, Sound.MAX_SECONDS, section.scope().readAsRelease010());
                    int channels = wav.channels().size();
                    BadInputException.require(
                            channels == 1 || channel.isPresent(),
                            "{} has {} channels, and a source has one; add channel: left, right or mix",
                            file,
                            channels);
                    double[] samples = switch (channel.orElse(Channel.LEFT)) {
                        case LEFT -> wav.channels().get(0);
                        case RIGHT -> wav.channels().get(Math.min(1, channels - 1));
                        case MIX -> wav.mixed();
                    };
                    BadInputException.require(Samples.peak(samples) > 0, "{} is silent", file);
                    return new LoadedRecording(new Recording(samples, wav.exactRateHz()), wav.warnings());
                }));
        NamedSounds.report(loaded.warnings(), section.mapping().location(), section.scope());
        Recording recording = loaded.recording();
        return section.describe(settings -> bursts(settings, recording, 0));
    }
}
