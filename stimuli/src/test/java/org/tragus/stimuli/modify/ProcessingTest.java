package org.tragus.stimuli.modify;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.hrtf.SphereHrtf;
import org.tragus.stimuli.modify.filter.DiffuseFieldEqualization;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.modify.filter.InvertLoudspeaker;
import org.tragus.stimuli.modify.filter.RemoveDc;
import org.tragus.stimuli.modify.interaural.CorrectOffsets;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.interaural.ModelledItd;
import org.tragus.stimuli.modify.spectral.FrequencyScale;
import org.tragus.stimuli.modify.window.EnergyWindow;
import org.tragus.stimuli.modify.window.FrequencyWindow;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.testing.Probe;
import org.tragus.stimuli.toolbox.itd.HeadSize;
import org.tragus.stimuli.toolbox.itd.ItdFormula;
import org.tragus.stimuli.toolbox.itd.ItdModel;

class ProcessingTest {
    private static final Hrtf SPHERE = new SphereHrtf(0.0875);
    private static final Direction SIDE = new Direction(60, 0);

    private static Hrtf everywhere(double[] taps) {
        return new MeasuredHrtf(
                "test", List.of(SIDE), List.of(new Hrir(new EarResponse(taps, 0), new EarResponse(taps, 0), 48_000)));
    }

    private static double levelDb(EarResponse ear, double hertz) {
        return Probe.levelDb(ear.taps(), hertz, 48_000);
    }

    private static EarResponse left(Modification change, Hrtf hrtf) {
        return change.responseAt(hrtf, SIDE).left();
    }

    @Test
    void anEqualizerHasItsGainWhereItShould() {
        Hrtf flat = everywhere(new double[] {1});
        EarResponse peak = left(new Equalizer(Equalizer.Shape.PEAK, 3000, -9, 2), flat);
        EarResponse shelf = left(new Equalizer(Equalizer.Shape.LOW_SHELF, 200, 6, 0.707), flat);
        assertThat(new double[] {
                    levelDb(peak, 3000), levelDb(peak, 50), levelDb(shelf, 0), levelDb(shelf, 200), levelDb(shelf, 8000)
                })
                .containsExactly(new double[] {-9, 0, 6, 3, 0}, within(0.02));
    }

    @Test
    void aFrequencyScaleMovesANotchUp() {
        EarResponse moved = left(new FrequencyScale(1.1), everywhere(new double[] {1, 0, 0, 0.9}));
        assertThat(levelDb(moved, 8800)).isCloseTo(-20, within(0.05));
        assertThat(levelDb(moved, 0)).isCloseTo(20 * Math.log10(1.9), within(0.05));
    }

    @Test
    void anInvertedLoudspeakerIsFlat() {
        double[] speaker = {0, 0.5, 0.3, -0.1};
        EarResponse flat =
                left(new InvertLoudspeaker(new SoundFile(List.of(speaker), 48_000, ""), 20), everywhere(speaker));
        DoubleStream.of(100, 3000, 17_000)
                .forEach(hz -> assertThat(levelDb(flat, hz)).isCloseTo(0, within(0.01)));
    }

    @Test
    void theMeanIsRemovedFromTheTaps() {
        assertThat(left(new RemoveDc(), everywhere(new double[] {3, 1, 1, -1})).taps())
                .containsExactly(2, 0, 0, -2);
    }

    /** On rings of 10 degrees, a direction's area goes with the cosine of its elevation. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theMeanOverTheSphereBecomesFlat(boolean ofPowers) {
        Hrtf equalized = Modification.applyAll(List.of(new DiffuseFieldEqualization(ofPowers)), SPHERE);
        List<EarResponse> ears =
                SPHERE.grid().stream().map(at -> equalized.at(at).right()).toList();
        double[] areas = MathArrays.normalizeArray(
                SPHERE.grid().stream()
                        .mapToDouble(at -> cos(Math.toRadians(at.elevationDeg())))
                        .toArray(),
                1);
        for (double hz : new double[] {500, 4000, 12_000}) {
            assertThat(MathArrays.linearCombination(
                            areas,
                            ears.stream()
                                    .mapToDouble(ear -> pow(10, levelDb(ear, hz) / (ofPowers ? 10 : 20)))
                                    .toArray()))
                    .isCloseTo(1, within(0.01));
        }
    }

    @Test
    void anEnergyWindowZeroesBothEnds() {
        assertThat(left(new EnergyWindow(0.02, 0.98), everywhere(new double[] {0.1, 1, 0.5, 0.1, 0.05}))
                        .taps())
                .containsExactly(0, 1, 0.5, 0, 0);
    }

    @Test
    void aFrequencyWindowKeepsAReflectionOnlyInTheBass() {
        double[] room = new double[9600];
        room[200] = 1;
        room[680] = 0.5;
        EarResponse windowed = left(new FrequencyWindow(10, 0.003), everywhere(room));
        assertThat(levelDb(windowed, 100)).isCloseTo(20 * Math.log10(1.5), within(0.1));
        assertThat(levelDb(windowed, 5000)).isCloseTo(0, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"SHIFT,1", "MINIMUM_PHASE,1", "SCALE,25"})
    void aModelsItdArrives(ModelledItd.Method method, double toleranceUs) {
        ItdModel model = ItdFormula.WOODWORTH.of(new HeadSize(Map.of(HeadSize.Dimension.RADIUS, 0.11)));
        assertThat(new ModelledItd(model, method)
                        .responseAt(SPHERE, SIDE)
                        .atRate(48_000)
                        .itdSeconds())
                .isCloseTo(0.11 / 343 * (Math.PI / 3 + Math.sqrt(0.75)), within(toleranceUs * 1e-6));
    }

    @Test
    void aSubjectWhoSatAskewIsSetStraight() {
        Modification askew =
                (hrtf, at) -> new IldOffset(2).responseAt(hrtf, new Direction(at.azimuthDeg() - 4, at.elevationDeg()));
        Hrir straight = Modification.applyAll(List.of(askew, new CorrectOffsets()), SPHERE)
                .at(Direction.AHEAD);
        assertThat(straight.itdSeconds()).isCloseTo(0, within(1e-6));
        assertThat(straight.ildDb()).isCloseTo(0, within(0.05));
    }
}
