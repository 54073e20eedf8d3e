package org.tragus.protocols.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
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

/** The types of sound. Each needs to know the sample rate. */
final class SoundTypes {
    private static final double USUAL_RAMP_SECONDS = 0.01;

    private enum Channel {
        LEFT,
        RIGHT,
        MIX
    }

    private record LoadedRecording(Recording recording, List<String> warnings) {}

    private static final Key<Double> DURATION =
            Key.required("duration", ValueType.DURATION.that(seconds -> seconds > 0, "above zero"));
    private static final Key<Double> WIDTH = Key.optional("duration", ValueType.DURATION);
    private static final Key<Double> RAMP = Key.optional("ramp", ValueType.DURATION);
    private static final Key<Integer> COUNT = Key.optional("count", ValueType.whole(1, 10_000));
    private static final Key<Double> GAP = Key.optional("gap", ValueType.DURATION);
    private static final Key<List<Double>> BAND = Key.optional(
            "band",
            ValueType.HERTZ
                    .list()
                    .that(
                            band -> band.size() == 2 && band.get(0) >= 0 && band.get(0) < band.get(1),
                            "a lower and a higher frequency, such as [200 Hz, 18 kHz]"));
    private static final Key<Double> BAND_EDGE =
            Key.optional("band-edge", ValueType.HERTZ.that(hz -> hz >= 0, "zero or more"));
    private static final Key<Boolean> FROZEN = Key.optional("frozen", ValueType.FLAG);
    private static final Key<Double> FREQUENCY =
            Key.required("frequency", ValueType.HERTZ.that(hz -> hz > 0, "above zero"));
    private static final Key<Path> FILE = Key.required("file", InputFiles.PATH);
    private static final Key<Channel> CHANNEL = Key.optional("channel", ValueType.oneOf(Channel.class));

    private static final List<Key<?>> NOISE = List.of(DURATION, BAND, BAND_EDGE, FROZEN);

    static final TypeRegistry<Integer, Sound> TABLE = new TypeRegistry<>(
            "sound",
            List.of(
                    entry(
                            "white-noise",
                            NOISE,
                            USUAL_RAMP_SECONDS,
                            (section, rateHz) -> noise(section, Noise.Colour.WHITE, rateHz)),
                    entry(
                            "pink-noise",
                            NOISE,
                            USUAL_RAMP_SECONDS,
                            (section, rateHz) -> noise(section, Noise.Colour.PINK, rateHz)),
                    entry(
                            "tone",
                            List.of(FREQUENCY, DURATION),
                            USUAL_RAMP_SECONDS,
                            (section, rateHz) -> fitted(
                                    section,
                                    FREQUENCY,
                                    new Tone(section.get(FREQUENCY), section.get(DURATION)),
                                    rateHz)),
                    entry(
                            "click",
                            List.of(WIDTH),
                            0,
                            (section, rateHz) -> new Click(section.find(WIDTH).orElse(1.0 / rateHz))),
                    entry("wav", List.of(FILE, CHANNEL), 0, (section, rateHz) -> recording(section)),
                    entry(
                            "plucked-string",
                            List.of(DURATION),
                            USUAL_RAMP_SECONDS,
                            (section, rateHz) -> new PluckedString(section.get(DURATION))),
                    entry(
                            "sung-vowel",
                            List.of(FREQUENCY, DURATION),
                            USUAL_RAMP_SECONDS,
                            (section, rateHz) -> section.blaming(
                                    FREQUENCY, () -> new SungVowel(section.get(FREQUENCY), section.get(DURATION)))),
                    entry("silence", List.of(DURATION), 0, (section, rateHz) -> new Silence(section.get(DURATION)))));

    private SoundTypes() {}

    private static TypeRegistry.Entry<Integer, Sound> entry(
            String name, List<Key<?>> keys, double usualRampSeconds, BiFunction<Section, Integer, Waveform> reader) {
        return new TypeRegistry.Entry<>(name, Key.all(keys, RAMP, COUNT, GAP), (section, rateHz) -> {
            Waveform waveform = reader.apply(section, rateHz);
            double ramp = section.find(RAMP).orElse(Math.min(usualRampSeconds, waveform.seconds() / 2));
            int count = section.find(COUNT).orElse(1);
            double gap = section.find(GAP).orElse(0.0);
            return section.blaming(
                    2 * ramp > waveform.seconds() ? RAMP : COUNT, () -> new Sound(waveform, ramp, count, gap));
        });
    }

    private static Waveform noise(Section section, Noise.Colour colour, int rateHz) {
        section.require(section.has(BAND) || !section.has(BAND_EDGE), BAND_EDGE, "band-edge needs a band");
        List<Double> band = section.find(BAND).orElse(List.of(20.0, Noise.defaultHighHz(rateHz)));
        Noise noise = new Noise(
                colour,
                section.get(DURATION),
                band.get(0),
                band.get(1),
                section.find(BAND_EDGE).orElse(0.0),
                !section.find(FROZEN).orElse(false));
        return fitted(section, BAND, noise, rateHz);
    }

    private static Waveform fitted(Section section, Key<?> blamed, Waveform waveform, int rateHz) {
        return section.blaming(blamed, () -> {
            waveform.requireFits(rateHz);
            return waveform;
        });
    }

    private static Waveform recording(Section section) {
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
        return loaded.recording();
    }
}
