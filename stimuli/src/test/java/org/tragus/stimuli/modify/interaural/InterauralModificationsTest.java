package org.tragus.stimuli.modify.interaural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.DioticHrtf;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Probe;

class InterauralModificationsTest {
    private static Stereo heard(Hrtf hrtf, double azimuth, int rateHz, Modification... modifications) {
        return Modification.applyAll(List.of(modifications), hrtf)
                .at(new Direction(azimuth, 0))
                .filter(rateHz)
                .taps();
    }

    @Property(tries = 60, seed = "6")
    void anItdOffsetIsAPureDelayWithinATenthOfAMicrosecond(
            @ForAll @DoubleRange(min = -800, max = 800) double micros,
            @ForAll @IntRange(min = 0, max = 359) int azimuth,
            @ForAll boolean resampled) {
        int rateHz = resampled ? 48_000 : 44_100;
        Stereo before = heard(Hrtfs.kemar(), azimuth, rateHz);
        Stereo after = heard(Hrtfs.kemar(), azimuth, rateHz, new ItdOffset(micros * 1e-6));
        for (double hz : Probe.frequencies(200, 16_000, 30)) {
            assertThat(Math.IEEEremainder(Probe.itdChangeMicros(before, after, hz) - micros, 1e6 / hz))
                    .isCloseTo(0, within(0.1));
            assertThat(Probe.levelDb(after.left(), hz, rateHz))
                    .isCloseTo(Probe.levelDb(before.left(), hz, rateHz), within(0.05));
            assertThat(Probe.levelDb(after.right(), hz, rateHz))
                    .isCloseTo(Probe.levelDb(before.right(), hz, rateHz), within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource({"30,40", "150,40", "210,-40", "330,-40"})
    void wideningMovesAwayFromTheMedianPlane(double azimuth, double expectedMicros) {
        Stereo widened = heard(Hrtfs.kemar(), azimuth, 48_000, new ItdWiden(40e-6));
        assertThat(Probe.itdChangeMicros(heard(Hrtfs.kemar(), azimuth, 48_000), widened, 500))
                .isCloseTo(expectedMicros, within(0.1));
    }

    @Test
    void wideningACorrectedSetWidensInEitherOrder() {
        Hrtf mirrored = Hrtfs.sofa("CIPIC_subject_003_MIRRORED");
        Stereo corrected = heard(mirrored, 30, 44_100, new SwapEars());
        assertThat(Probe.itdMicros(corrected, 500)).isPositive();
        Modification widen = new ItdWiden(40e-6);
        assertThat(Probe.itdChangeMicros(corrected, heard(mirrored, 30, 44_100, new SwapEars(), widen), 500))
                .isCloseTo(40, within(0.1));
        assertThat(Probe.itdChangeMicros(corrected, heard(mirrored, 30, 44_100, widen, new SwapEars()), 500))
                .isCloseTo(40, within(0.1));
    }

    @Test
    void wideningInTheMedianPlaneIsRefused() {
        assertThatThrownBy(() -> heard(Hrtfs.kemar(), 180, 44_100, new ItdWiden(1e-5)))
                .hasMessageContaining("itd-offset");
    }

    @Test
    void scalingMultipliesAKnownItd() {
        Stereo scaled = heard(new DioticHrtf(48_000), 0, 48_000, new ItdOffset(300e-6), new ItdScale(1.15));
        assertThat(Probe.itdMicros(scaled, 500)).isCloseTo(345, within(0.1));
    }

    @Test
    void theItdOfAMeasuredHeadFollowsWoodworthAllRound() {
        for (int azimuth = 0; azimuth < 360; azimuth += 5) {
            double lateral = Math.asin(Math.sin(Math.toRadians(azimuth)));
            double woodworth = 0.0875 / 343 * (lateral + Math.sin(lateral)) * 1e6;
            // A real head is no sphere: its largest ITD is about a tenth greater.
            assertThat(Hrtfs.kemar().at(new Direction(azimuth, 0)).itdSeconds() * 1e6)
                    .isCloseTo(woodworth, within(10 + 0.15 * Math.abs(woodworth)));
        }
    }

    @Test
    void aLevelOffsetIsAPureGainThatFavoursTheLeft() {
        Stereo before = heard(Hrtfs.kemar(), 300, 44_100);
        Stereo after = heard(Hrtfs.kemar(), 300, 44_100, new IldOffset(6));
        assertThat(10 * Math.log10(Probe.energy(after.left()) / Probe.energy(before.left())))
                .isCloseTo(3, within(1e-9));
        assertThat(10 * Math.log10(Probe.energy(after.right()) / Probe.energy(before.right())))
                .isCloseTo(-3, within(1e-9));
        assertThat(Probe.itdChangeMicros(before, after, 500)).isCloseTo(0, within(1e-6));
    }

    @Test
    void aSymmetricHeadMirrorsTheKeptEar() {
        Hrtf own = Hrtfs.hutubs(2);
        Stereo mirrored = heard(own, 60, 44_100, new Symmetric(Symmetric.Ear.LEFT));
        assertThat(mirrored.left()).containsExactly(heard(own, 60, 44_100).left());
        assertThat(mirrored.right()).containsExactly(heard(own, 300, 44_100).left());
        assertThat(heard(own, 60, 44_100, new Symmetric(Symmetric.Ear.RIGHT)).left())
                .containsExactly(heard(own, 300, 44_100).right());
    }
}
