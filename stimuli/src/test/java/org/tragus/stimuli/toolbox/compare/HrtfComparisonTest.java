package org.tragus.stimuli.toolbox.compare;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.DioticHrtf;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.interaural.ItdOffset;
import org.tragus.stimuli.modify.spectral.FrequencyScale;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.Prerequisites;

class HrtfComparisonTest {
    private static final Hrtf KEMAR = HrtfSource.open(HrtfSource.KEMAR, 0).hrtf();
    private static final HrtfComparison OFFSET = new HrtfComparison(
            Modification.applyAll(List.of(new IldOffset(4), new ItdOffset(18e-6)), KEMAR),
            KEMAR,
            KEMAR.horizontalPlane().subList(0, 12));

    private static Hrtf shared(String file) {
        return HrtfSource.open(Prerequisites.shared("data/" + file).toString(), 0)
                .hrtf();
    }

    /** The expected values were computed with NumPy, on the 256-point spectrum from 1 to 13 kHz. */
    @ParameterizedTest
    @CsvSource({"2,25.88", "3,28.89"})
    void theIssdAgreesWithNumPy(int subject, double expected) {
        HrtfComparison pair = HrtfComparison.of(
                shared("hutubs/pp1_HRIRs_measured.sofa"), shared("hutubs/pp" + subject + "_HRIRs_measured.sofa"));
        assertThat(pair.levels(pair.first()).issd(pair.levels(pair.second()))).isCloseTo(expected, within(0.005));
    }

    @Test
    void anIldOffsetDistortsEachEarByHalfOfIt() {
        assertThat(OFFSET.levels(OFFSET.first()).distortion(OFFSET.levels(KEMAR)))
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void anIldOffsetSpreadsEachBinByHalfOfIt() {
        assertThat(OFFSET.levels(OFFSET.first()).issdAt(OFFSET.levels(KEMAR), 20))
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void anIldOffsetIsTheIldError() {
        assertThat(OFFSET.ildErrors(2000)[3]).isCloseTo(4, within(1e-6));
    }

    @Test
    void anItdOffsetOfTwoThresholdsHasASensitivityOfTwo() {
        assertThat(OFFSET.phaseSensitivities(JndCurve.TONE_JND)[3]).isCloseTo(2, within(1e-6));
    }

    @Test
    void theJndIsInterpolatedOverTheLateralAngle() {
        assertThat(OFFSET.jnds(JndCurve.ITD_JND)[9]).isCloseTo(42.5, within(1e-6));
    }

    @Test
    void aFrequencyScaleIsRecovered() {
        Hrtf scaled = Modification.applyAll(List.of(new FrequencyScale(1.12)), KEMAR);
        assertThat(OFFSET.levels(KEMAR).bestFactor(OFFSET.levels(scaled))).isCloseTo(1.12, within(0.004));
    }

    @Test
    void aSymmetricHeadHasNoInterEarDifference() {
        assertThat(new PinnaFeatures(KEMAR).iesd()).isCloseTo(0, within(0.01));
    }

    /** A reflection cancels at half the inverse of its delay. */
    @Test
    void aRisingNotchIsTracked() {
        List<Direction> slice = IntStream.rangeClosed(-9, 9)
                .mapToObj(i -> new Direction(0, 5.0 * i))
                .toList();
        DoubleUnaryOperator notch = elevation -> 7000 * pow(2, elevation / 200);
        Hrtf hrtf = new MeasuredHrtf(
                "test",
                slice,
                slice.stream()
                        .map(at -> new EarResponse(
                                new double[] {
                                    1,
                                    -1.96 * cos(2 * Math.PI * notch.applyAsDouble(at.elevationDeg()) / 48_000),
                                    0.9604
                                },
                                0))
                        .map(ear -> new Hrir(ear, ear, 48_000))
                        .toList());
        assertThat(new PinnaFeatures(hrtf).notchHz(0, 0))
                .hasSize(19)
                .allSatisfy((elevation, hertz) ->
                        assertThat(hertz).isCloseTo(notch.applyAsDouble(elevation), within(25.0)));
    }

    @Test
    void aResonanceIsFound() {
        Hrtf ringing = Modification.applyAll(
                List.of(new Equalizer(Equalizer.Shape.PEAK, 4300, 10, 3)), new DioticHrtf(48_000));
        assertThat(new PinnaFeatures(ringing).resonanceHz(1)).isCloseTo(4300, within(25.0));
    }
}
