package org.tragus.stimuli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Probe;

class MeasuredHrtfTest {
    @Test
    void aMeasuredDirectionGivesTheMeasuredResponse() {
        MeasuredHrtf hrtf = Hrtfs.kemar();
        for (int i = 0; i < hrtf.directions().size(); i++) {
            assertThat(hrtf.at(hrtf.directions().get(i)))
                    .isSameAs(hrtf.responses().get(i));
        }
    }

    @Test
    void aRingThinnedToTenDegreesPredictsWhatWasLeftOut() {
        MeasuredHrtf full = Hrtfs.sofa("THK_KU100_HRIR_CIRC360");
        List<Direction> kept =
                IntStream.range(0, 36).mapToObj(i -> new Direction(10.0 * i, 0)).toList();
        MeasuredHrtf thin =
                new MeasuredHrtf("thin", kept, kept.stream().map(full::at).toList());
        DoubleSummaryStatistics micros = new DoubleSummaryStatistics();
        DoubleSummaryStatistics decibels = new DoubleSummaryStatistics();
        for (int azimuth = 5; azimuth < 360; azimuth += 10) {
            Stereo truth = full.at(new Direction(azimuth, 0)).filter(48_000).taps();
            Stereo predicted = thin.at(new Direction(azimuth, 0)).filter(48_000).taps();
            for (double hz : Probe.frequencies(200, 1500, 10)) {
                micros.accept(Math.abs(Probe.itdChangeMicros(truth, predicted, hz)));
            }
            for (double hz : Probe.frequencies(200, 16_000, 60)) {
                decibels.accept(Math.abs(
                        Probe.levelDb(truth.left(), hz, 48_000) - Probe.levelDb(predicted.left(), hz, 48_000)));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Interpolation over 10 deg: mean errors %.2f us and %.2f dB%n",
                micros.getAverage(),
                decibels.getAverage());
        assertThat(micros.getAverage()).isLessThan(5);
        assertThat(decibels.getAverage()).isLessThan(0.5);
    }

    @Test
    void twoPureDelaysBlendIntoOneDelay() {
        double[] early = new double[64];
        double[] late = new double[64];
        early[20] = 1;
        late[25] = 1;
        EarResponse near = new EarResponse(early, 0);
        MeasuredHrtf hrtf = new MeasuredHrtf(
                "delays",
                List.of(new Direction(0, 0), new Direction(20, 0)),
                List.of(new Hrir(near, near, 48_000), new Hrir(near, new EarResponse(late, 4), 48_000)));
        Stereo between = hrtf.at(new Direction(10, 0)).filter(48_000).taps();
        assertThat(Probe.itdMicros(between, 500)).isCloseTo(4.5 / 48_000 * 1e6, within(0.1));
        for (double hz : Probe.frequencies(200, 16_000, 40)) {
            assertThat(Probe.levelDb(between.right(), hz, 48_000)).isCloseTo(0, within(0.1));
        }
    }

    @Test
    void theStudysDirectionsLieBetweenTheirNeighboursInItd() {
        for (int subject = 1; subject <= 9; subject++) {
            MeasuredHrtf hrtf = Hrtfs.hutubs(subject);
            for (int azimuth : new int[] {285, 315, 345}) {
                double[] micros = IntStream.of(-5, 0, 5)
                        .mapToDouble(step -> Probe.itdMicros(
                                hrtf.at(new Direction(azimuth + step, 0))
                                        .filter(48_000)
                                        .taps(),
                                500))
                        .toArray();
                assertThat(micros[1]).isCloseTo((micros[0] + micros[2]) / 2, within(2.0));
            }
        }
    }

    @Test
    void aDirectionFarOutsideIsRefused() {
        assertThatThrownBy(() -> Hrtfs.kemar().at(new Direction(0, -60)))
                .hasMessageContainingAll("elevation -60", "outside", "20 deg away", "elevation -40");
    }

    @Test
    void aDirectionJustOutsideGivesAWarning() {
        assertThat(Hrtfs.kemar().caution(new Direction(0, -43)))
                .get()
                .asString()
                .contains("3 deg outside");
    }

    @Test
    void aDirectionWithinADenseGridGivesNoWarning() {
        assertThat(Hrtfs.kemar().caution(new Direction(33, 14))).isEmpty();
    }

    @Test
    void aRingRefusesOtherElevations() {
        MeasuredHrtf ring = Hrtfs.sofa("THK_KU100_HRIR_CIRC360");
        assertThatThrownBy(() -> ring.at(new Direction(30, 20))).isInstanceOf(BadInputException.class);
    }

    @Test
    void aWideGapIsNotInterpolated() {
        MeasuredHrtf four = Hrtfs.sofa("3DTI_BRIR_medium_44100Hz");
        assertThatThrownBy(() -> four.at(new Direction(45, 0))).isInstanceOf(BadInputException.class);
    }

    @Test
    void aFrontalArcRefusesTheRear() {
        MeasuredHrtf frontal = Hrtfs.sofa("UniS_Room_A_BRIR_16k");
        assertThatThrownBy(() -> frontal.at(new Direction(180, 0))).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {16_000, 48_000, 96_000, 44_101})
    void resamplingPreservesTheBinauralCues(int rateHz) {
        Hrir response = Hrtfs.kemar().at(new Direction(60, 0));
        Stereo original = new Stereo(response.left().taps(), response.right().taps(), 44_100);
        Stereo resampled = response.filter(rateHz).taps();
        for (double hz : Probe.frequencies(100, Math.min(20_000, 0.45 * rateHz), 40)) {
            assertThat(Probe.itdChangeMicros(original, resampled, hz)).isCloseTo(0, within(0.05));
            assertThat(Probe.levelDb(resampled.right(), hz, rateHz))
                    .isCloseTo(Probe.levelDb(original.right(), hz, 44_100), within(0.02));
        }
    }
}
