package org.tragus.stimuli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.DioticHrtf;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.ItdOffset;
import org.tragus.stimuli.sound.Click;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.Tone;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Probe;

class RendererTest {
    private static final Sound PULSES = new Sound(new Noise(Noise.Colour.PINK, 0.3, 20, 20_000, 0, true), 0.01, 3, 0.1);
    private final Renderer renderer = new Renderer(48_000, -35, Optional.empty(), 1);

    private static Stimulus from(Sound sound, double azimuth, Modification... modifications) {
        return new Stimulus(sound, Hrtfs.kemar(), new Direction(azimuth, 0), 0, List.of(modifications));
    }

    private static double levelDbfs(Stereo audio, double soundingSeconds) {
        return 10
                * Math.log10((Probe.energy(audio.left()) + Probe.energy(audio.right()))
                        / (2 * soundingSeconds * audio.sampleRateHz()));
    }

    @Test
    void theLevelIsTheRmsOfTheSoundingPartsFromAhead() {
        Sound tone = new Sound(new Tone(1000, 0.2), 0.01, 2, 0.5);
        assertThat(levelDbfs(renderer.render(from(tone, 0), new RandomStream(1)).audio(), 0.4))
                .isCloseTo(-35, within(1e-9));
    }

    @Test
    void everyDrawOfFreshNoiseIsNearTheLevel() {
        for (int seed = 0; seed < 10; seed++) {
            assertThat(levelDbfs(
                            renderer.render(from(PULSES, 0), new RandomStream(seed))
                                    .audio(),
                            0.9))
                    .isCloseTo(-35, within(0.2));
        }
    }

    @Test
    void oneGainServesEveryDirection() {
        Sound tone = new Sound(new Tone(4000, 0.5), 0.05, 1, 0);
        double rendered = 10
                * Math.log10(Probe.energy(renderer.render(from(tone, 60), new RandomStream(1))
                                .audio()
                                .left())
                        / Probe.energy(renderer.render(from(tone, 0), new RandomStream(1))
                                .audio()
                                .left()));
        double measured =
                Probe.levelDb(Hrtfs.kemar().at(new Direction(60, 0)).left().taps(), 4000, 44_100)
                        - Probe.levelDb(Hrtfs.kemar().at(Direction.AHEAD).left().taps(), 4000, 44_100);
        assertThat(rendered).isCloseTo(measured, within(0.02));
    }

    @Test
    void frozenNoiseIsTheSameInEveryInterval() {
        Sound frozen = new Sound(new Noise(Noise.Colour.PINK, 0.1, 20, 20_000, 0, false), 0.01, 1, 0);
        assertThat(hash(frozen, 1)).isEqualTo(hash(frozen, 2));
    }

    @Test
    void freshNoiseFollowsItsRandomStream() {
        assertThat(hash(PULSES, 1)).isEqualTo(hash(PULSES, 1)).isNotEqualTo(hash(PULSES, 2));
    }

    private String hash(Sound sound, long seed) {
        return renderer.render(from(sound, 30), new RandomStream(seed)).audio().sha256();
    }

    @Test
    void aModificationShiftsNeitherTheIntervalsNorTheTrialsLength() {
        Sound click = new Sound(new Click(0), 0, 1, 0);
        Renderer plain = new Renderer(48_000, -20, Optional.empty(), 1);
        Hrtf none = new DioticHrtf(48_000);
        RenderedInterval reference =
                plain.render(new Stimulus(click, none, Direction.AHEAD, 0, List.of()), new RandomStream(1));
        RenderedInterval target = plain.render(
                new Stimulus(click, none, Direction.AHEAD, 0, List.of(new ItdOffset(4.1 / 48_000))),
                new RandomStream(1));
        RenderedTrial same = RenderedTrial.of(List.of(reference, reference), 0.3);
        RenderedTrial different = RenderedTrial.of(List.of(reference, target), 0.3);
        assertThat(different.timeline().intervals()).isEqualTo(same.timeline().intervals());
        assertThat(different.audio().frames()).isEqualTo(same.audio().frames());
        int second = different.timeline().intervals().get(1).startFrame();
        assertThat(second - different.timeline().intervals().get(0).endFrame()).isEqualTo(14_400);
        assertThat(different.audio().left()[second - 2]).isCloseTo(0.1, within(0.001));
        assertThat(different.audio().right()[second + 2]).isCloseTo(0.1, within(0.001));
    }

    @Test
    void noDrawOfFreshNoisePassesThePredictedPeak() {
        double predicted = PeakLevels.of(renderer, from(PULSES, 60), 0.3).peak();
        double highest = IntStream.range(0, 50)
                .mapToDouble(seed -> renderer.render(from(PULSES, 60), new RandomStream(seed))
                        .audio()
                        .peak())
                .max()
                .orElseThrow();
        assertThat(highest).isBetween(predicted * 0.6, predicted);
    }

    @Test
    void noDrawOfFreshNoisePassesThePredictedRms() {
        double window = PeakLevels.of(renderer, from(PULSES, 60), 0.3).rms();
        assertThat(IntStream.range(0, 50)
                        .mapToDouble(seed -> PeakLevels.of(renderer.render(from(PULSES, 60), new RandomStream(seed))
                                        .audio())
                                .rms())
                        .max()
                        .orElseThrow())
                .isBetween(window * 0.8, window);
    }
}
