package org.tragus.stimuli.toolbox.compare;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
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
import org.tragus.stimuli.toolbox.cipic.CipicFile;

class HrtfComparisonTest {
    private static Hrtf shared(String file) {
        return HrtfSource.open(Prerequisites.shared("data/" + file).toString(), 0)
                .hrtf();
    }

    /** The figures are those of shared/studies.md. */
    @ParameterizedTest
    @CsvSource({"2,25.88", "3,28.89"})
    void theIssdIsTheReferences(int subject, double expected) {
        HrtfComparison pair = HrtfComparison.of(
                shared("hutubs/pp1_HRIRs_measured.sofa"), shared("hutubs/pp" + subject + "_HRIRs_measured.sofa"));
        assertThat(pair.levels(pair.first()).issd(pair.levels(pair.second()))).isCloseTo(expected, within(0.005));
    }

    @Test
    void cipicsOwnFilesAgreeWithTheSofaCopy() {
        Hrtf sofa = shared("sofa/CIPIC_subject_003.sofa");
        Hrtf mat = shared("cipic/subject_003_hrir_final.mat");
        assertThat(mat.directions()).hasSize(1250);
        for (Direction at : sofa.directions()) {
            assertThat(mat.at(at).left().taps())
                    .containsExactly(sofa.at(at).left().taps(), within(1e-6));
            assertThat(mat.at(at).right().taps())
                    .containsExactly(sofa.at(at).right().taps(), within(1e-6));
        }
        // As SciPy reads them.
        Map<String, Double> measures = CipicFile.anthropometry(Prerequisites.shared("data/cipic/anthro.mat"))
                .get("3");
        assertThat(new double[] {measures.get("x1"), measures.get("l-d5"), measures.get("r-d1")})
                .containsExactly(new double[] {16.18117203, 6.69324317, 1.94110707}, within(1e-7));
    }

    @Test
    void knownChangesAreMeasured() {
        Hrtf kemar = HrtfSource.open(HrtfSource.KEMAR, 0).hrtf();
        List<Direction> some = kemar.horizontalPlane().subList(0, 12);
        HrtfComparison louder = new HrtfComparison(
                Modification.applyAll(List.of(new IldOffset(4), new ItdOffset(18e-6)), kemar), kemar, some);
        assertThat(louder.levels(louder.first()).distortion(louder.levels(kemar)))
                .isCloseTo(2, within(1e-6));
        assertThat(louder.levels(louder.first()).issdAt(louder.levels(kemar), 20))
                .isCloseTo(2, within(1e-6));
        assertThat(louder.ildErrors(2000)[3]).isCloseTo(4, within(1e-6));
        assertThat(louder.phaseSensitivities(JndCurve.TONE_JND)[3]).isCloseTo(2, within(1e-6));
        assertThat(louder.jnds(JndCurve.ITD_JND)[9]).isCloseTo(42.5, within(1e-6));
        assertThat(louder.levels(kemar)
                        .bestFactor(louder.levels(Modification.applyAll(List.of(new FrequencyScale(1.12)), kemar))))
                .isCloseTo(1.12, within(0.004));
        assertThat(new PinnaFeatures(kemar).iesd()).isCloseTo(0, within(0.01));
    }

    /** A reflection cancels at half the inverse of its delay. */
    @Test
    void aRisingNotchIsTrackedAndAResonanceFound() {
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
        Hrtf ringing = Modification.applyAll(
                List.of(new Equalizer(Equalizer.Shape.PEAK, 4300, 10, 3)), new DioticHrtf(48_000));
        assertThat(new PinnaFeatures(ringing).resonanceHz(1)).isCloseTo(4300, within(25.0));
    }
}
