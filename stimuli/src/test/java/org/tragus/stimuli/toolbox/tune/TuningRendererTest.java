package org.tragus.stimuli.toolbox.tune;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.Tone;
import org.tragus.stimuli.soundfile.WavWriter;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.testing.Probe;

class TuningRendererTest {
    private static final int RATE = 44_100;
    private static final Map<String, CandidateHrtf> SETS = Stream.of(HrtfSource.KEMAR, HrtfSource.SPHERE)
            .collect(Collectors.toMap(name -> name, name -> new CandidateHrtf(HrtfSource.open(name, RATE))));
    private static final Tuning PLAIN = Tuning.untouched(HrtfSource.KEMAR);
    private static final Equalizer BOOST = new Equalizer(Equalizer.Shape.PEAK, 3000, 15, 0.7);

    @TempDir
    Path folder;

    private static Tuning changed(UnaryOperator<SpeakerTuning> change) {
        return PLAIN.changed(List.of(SpeakerLayout.Speaker.values()), change);
    }

    private static TuningRenderer.Selection tuned(Tuning tuning) {
        return new TuningRenderer.Selection(tuning, TuningRenderer.Version.TUNED, Optional.empty());
    }

    private static TuningRenderer renderer(Programme programme) {
        return new TuningRenderer(programme, SETS, Optional.empty(), -30);
    }

    private static Programme tone() {
        return Programme.of(new Sound(new Tone(500, 1), 0, 1, 0), 0, RATE);
    }

    /** Each channel is part common noise and part its own, as music is. */
    private static Programme noise(int channels) {
        Sound pink = new Sound(new Noise(Noise.Colour.PINK, 3, 40, 16_000, 0, true), 0, 1, 0);
        double[] common = pink.samples(RATE, new RandomStream(99));
        return new Programme(
                IntStream.range(0, channels)
                        .mapToObj(channel -> {
                            double[] own = pink.samples(RATE, new RandomStream(channel));
                            float[] mixed = new float[own.length];
                            IntStream.range(0, own.length).forEach(i -> mixed[i] = (float) (own[i] + common[i]));
                            return mixed;
                        })
                        .toList(),
                RATE);
    }

    private static Stereo settled(
            TuningRenderer renderer, TuningRenderer.Selection selection, Rotation pose, int blocks) {
        renderer.hear(selection, pose);
        renderer.sound().collect(100, RATE);
        return renderer.sound().collect(blocks, RATE);
    }

    static Stream<TuningRenderer.Selection> changes() {
        return Stream.concat(
                Stream.<UnaryOperator<SpeakerTuning>>of(
                                settings -> settings.withHrtf(HrtfSource.SPHERE),
                                settings ->
                                        settings.withBands(List.of(new Equalizer(Equalizer.Shape.PEAK, 700, -18, 1))),
                                settings -> settings.withSmoothing(1),
                                settings -> settings.withMinimumPhase(true),
                                settings -> settings.withLength(1.5),
                                settings -> settings.withItdScale(2),
                                settings -> settings.withFrequencyScale(1.3))
                        .map(change -> tuned(changed(change))),
                Stream.of(
                        tuned(PLAIN.withLayout(SpeakerLayout.SURROUND)),
                        new TuningRenderer.Selection(PLAIN, TuningRenderer.Version.UNPROCESSED, Optional.empty())));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeIsWholeWithinTwentyMillisecondsWithoutAClickOrARestart(TuningRenderer.Selection selection) {
        TuningRenderer changing = renderer(tone());
        Stereo before = settled(changing, tuned(PLAIN), Rotation.NONE, 10);
        changing.hear(selection, Rotation.NONE);
        Stereo after = changing.sound().collect(40, RATE);
        double[] always = Arrays.copyOfRange(
                settled(renderer(tone()), selection, Rotation.NONE, 50).left(),
                before.frames(),
                50 * BlockSource.FRAMES);
        double peak = Samples.peak(always);

        assertThat(IntStream.range(0, 100)
                        .mapToDouble(i -> Math.abs(after.left()[i] - always[i]))
                        .max()
                        .orElseThrow())
                .isGreaterThan(2e-3 * peak);
        assertThat(IntStream.range(RATE / 50, always.length))
                .allMatch(i -> Math.abs(after.left()[i] - always[i]) < 1e-4 * peak);
        double[] joined = DoubleStream.concat(DoubleStream.of(before.left()), DoubleStream.of(after.left()))
                .limit(4096)
                .toArray();
        Arrays.setAll(joined, i -> joined[i] * Samples.raisedCosine(Math.min(i, 4095 - i) / 1200.0));
        Spectrum spectrum = Spectrum.of(joined, 4096);
        assertThat(Decibels.ofPower(IntStream.range(4096 * 2000 / RATE, 2048)
                                .mapToDouble(spectrum::power)
                                .sum()
                        / IntStream.range(0, 2048).mapToDouble(spectrum::power).sum()))
                .isLessThan(-65);
    }

    @ParameterizedTest
    @CsvSource({"SINGLE,1", "STEREO,2", "SURROUND,6", "STEREO,6"})
    void allThreeVersionsAreEquallyLoudByFfmpegsMeter(SpeakerLayout layout, int channels) throws Exception {
        Prerequisites.programs("ffmpeg");
        TuningRenderer renderer = renderer(noise(channels));
        Tuning tuning = changed(settings -> settings.withBands(List.of(BOOST))).withLayout(layout);
        List<Double> loudness = new ArrayList<>();
        for (TuningRenderer.Version version : TuningRenderer.Version.values()) {
            Stereo heard = settled(
                    renderer,
                    new TuningRenderer.Selection(tuning, version, Optional.empty()),
                    Rotation.NONE,
                    3 * RATE / BlockSource.FRAMES);
            try (OutputStream out = Files.newOutputStream(folder.resolve("heard.wav"))) {
                WavWriter.write(heard, out);
            }
            String said = new String(
                    new ProcessBuilder(
                                    "ffmpeg",
                                    "-nostats",
                                    "-i",
                                    folder.resolve("heard.wav").toString(),
                                    "-af",
                                    "ebur128",
                                    "-f",
                                    "null",
                                    "-")
                            .start()
                            .getErrorStream()
                            .readAllBytes(),
                    UTF_8);
            loudness.add(Double.valueOf(said.replaceFirst("(?s).*I: +(\\S+) LUFS.*", "$1")));
            if (version == TuningRenderer.Version.UNPROCESSED) {
                assertThat(Decibels.ofPower(
                                (Probe.energy(heard.left()) + Probe.energy(heard.right())) / 2 / heard.frames()))
                        .isCloseTo(-30, within(0.2));
            }
        }

        assertThat(Collections.max(loudness) - Collections.min(loudness))
                .as("%s", loudness)
                .isLessThan(0.25);
    }

    @Test
    void turningTheHeadTowardTheSourcePutsItInTheMiddle() {
        TuningRenderer renderer = renderer(tone());

        assertThat(Probe.itdMicros(settled(renderer, tuned(PLAIN), Rotation.NONE, 345), 500))
                .isGreaterThan(250);
        assertThat(Probe.itdMicros(settled(renderer, tuned(PLAIN), Rotation.of(30, 0, 0), 345), 500))
                .isCloseTo(0, within(5.0));
    }

    @Test
    void aSourceOutsideTheMeasuredDirectionsIsStillHeard() {
        assertThat(settled(renderer(tone()), tuned(PLAIN), Rotation.of(0, 85, 0), 5)
                        .peak())
                .as("below KEMAR's lowest ring")
                .isPositive();
    }

    private static TunedHrtf twoSets() {
        Tuning tuning = PLAIN.withLayout(SpeakerLayout.STEREO)
                .changed(List.of(SpeakerLayout.Speaker.LEFT), settings -> settings.withBands(List.of(BOOST)))
                .changed(List.of(SpeakerLayout.Speaker.RIGHT), settings -> settings.withHrtf(HrtfSource.SPHERE));
        return new TunedHrtf(tuning, SETS);
    }

    @Test
    void theSavedSetHasALoudspeakersEqualizer() {
        TunedHrtf saved = twoSets();
        Direction left = new Direction(30, 0);

        assertThat(Probe.levelDb(saved.at(left).left().taps(), 3000, RATE)
                        - Probe.levelDb(Hrtfs.kemar().at(left).left().taps(), 3000, RATE))
                .isCloseTo(15, within(0.05));
    }

    @Test
    void theSavedSetAlignsTheOnsetsOfItsSources() {
        TunedHrtf saved = twoSets();
        Direction left = new Direction(30, 0);
        assertThat(saved.at(left.mirrored()).right().onsetSamples(RATE))
                .isCloseTo(Hrtfs.kemar().at(left).left().onsetSamples(RATE), within(4.0));
    }

    @Test
    void theSavedSetKeepsTheItdOfEachSource() {
        TunedHrtf saved = twoSets();
        Direction left = new Direction(30, 0);
        assertThat(saved.at(left.mirrored()).itdSeconds())
                .isCloseTo(SETS.get(HrtfSource.SPHERE).at(left.mirrored()).itdSeconds(), within(5e-6));
    }

    @Test
    void theSavedSetsHistoryNamesEachStep() {
        TunedHrtf saved = twoSets();
        assertThat(saved.history()).contains("sphere", "gain: 15 dB");
    }
}
