package org.tragus.stimuli.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.testing.Probe;

class SoundTest {
    private static final int RATE = 48_000;

    private static double bandDb(double[] samples, double lowHz, double highHz) {
        Spectrum spectrum = Spectrum.of(samples, RATE);
        return 10
                * Math.log10(IntStream.range((int) lowHz, (int) highHz)
                        .mapToDouble(spectrum::power)
                        .sum());
    }

    private static double[] noise(Noise.Colour colour, double lowHz, double highHz, double edgeHz) {
        return new Sound(new Noise(colour, 1, lowHz, highHz, edgeHz, true), 0.05, 1, 0)
                .samples(RATE, new RandomStream(1));
    }

    @Test
    void pinkNoiseHasEqualPowerInEveryOctave() {
        double[] pink = noise(Noise.Colour.PINK, 20, 20_000, 0);

        assertThat(bandDb(pink, 8000, 16_000) - bandDb(pink, 500, 1000)).isCloseTo(0, within(0.4));
    }

    @Test
    void whiteNoiseGainsThreeDecibelsAnOctave() {
        double[] white = noise(Noise.Colour.WHITE, 20, 20_000, 0);

        assertThat(bandDb(white, 8000, 16_000) - bandDb(white, 500, 1000)).isCloseTo(12.04, within(0.4));
    }

    @Test
    void flanksLieOutsideTheBand() {
        double[] band = noise(Noise.Colour.WHITE, 2000, 3000, 1000);
        double inside = bandDb(band, 2000, 3000);
        // The mean of a Hann flank's square is 3/8.
        assertThat(bandDb(band, 3000, 4000) - inside).isCloseTo(10 * Math.log10(3 / 8.0), within(0.5));
        assertThat(bandDb(band, 4100, 24_000) - inside).isLessThan(-70);
    }

    @Test
    void rampsAreRaisedCosinesThatReachZero() {
        double[] samples = new Sound(new Click(0.1), 0.01, 2, 0.05).samples(RATE, new RandomStream(1));
        assertThat(samples).hasSize(12_000);
        assertThat(new double[] {
                    samples[0],
                    samples[120],
                    samples[240],
                    samples[480],
                    samples[4799],
                    samples[7199],
                    samples[7440],
                    samples[11_999]
                })
                .containsExactly(new double[] {0, 0.5 - Math.sqrt(0.125), 0.5, 1, 0, 0, 0.5, 0}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void burstsRepeatOnlyWhenFrozen(boolean fresh) {
        double[] two = new Sound(new Noise(Noise.Colour.WHITE, 0.1, 20, 20_000, 0, fresh), 0, 2, 0)
                .samples(RATE, new RandomStream(1));
        assertThat(Arrays.equals(two, 0, 4800, two, 4800, 9600)).isNotEqualTo(fresh);
    }

    @Test
    void aToneHasItsFrequency() {
        double[] tone = new Tone(1000, 0.5).samples(RATE, new RandomStream(1));
        assertThat(Probe.at(tone, 1000, RATE).abs()).isCloseTo(12_000, within(1e-6));
    }

    @Test
    void aToneAboveNyquistIsRefused() {
        assertThatThrownBy(() -> new Tone(30_000, 1).requireFits(RATE)).hasMessageContaining("half the sample rate");
    }

    @Test
    void aRecordingsPausesDoNotCountTowardItsLevel() {
        double[] half = Arrays.copyOf(new Tone(441, 0.5).samples(44_100, new RandomStream(1)), 44_100);
        assertThat(new Recording(half, 44_100).soundingFrames(RATE)).isEqualTo(24_000);
    }

    @Test
    void aPluckedStringHasItsPitch() {
        double[] string = new PluckedString(0.25).samples(RATE, new RandomStream(1));
        assertThat(Probe.levelDb(string, 2 * 82.41, RATE) - Probe.levelDb(string, 2.5 * 82.41, RATE))
                .isGreaterThan(15);
    }

    @Test
    void aPluckedStringDecays() {
        double[] string = new PluckedString(0.25).samples(RATE, new RandomStream(1));

        assertThat(Probe.energy(Arrays.copyOfRange(string, 9000, 12_000)))
                .isLessThan(0.3 * Probe.energy(Arrays.copyOf(string, 3000)));
    }

    @Test
    void aSungVowelPeaksAtItsFirstFormant() {
        double[] vowel = new SungVowel(220, 1).samples(RATE, new RandomStream(1));
        assertThat(bandDb(vowel, 840, 920))
                .isGreaterThan(bandDb(vowel, 400, 480) + 3)
                .isGreaterThan(bandDb(vowel, 950, 1030) + 30);
    }
}
