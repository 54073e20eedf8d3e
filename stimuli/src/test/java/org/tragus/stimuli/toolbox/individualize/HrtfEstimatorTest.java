package org.tragus.stimuli.toolbox.individualize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;
import org.tragus.stimuli.toolbox.itd.ItdFormula;
import org.tragus.stimuli.toolbox.itd.ItdModel;

class HrtfEstimatorTest {
    private static final HrtfEstimator SHARED_ESTIMATOR = new HrtfEstimator();

    private static HrtfModel model;

    @BeforeAll
    static void train() throws IOException {
        List<String[]> rows =
                Files.readAllLines(Prerequisites.shared("data/hutubs/AnthropometricMeasures.csv")).stream()
                        .map(line ->
                                line.toLowerCase(Locale.ROOT).replace('_', '-').split(","))
                        .toList();
        Map<String, Anthropometry> table = rows.stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> row[0],
                        row -> new Anthropometry(IntStream.range(1, row.length)
                                .filter(i -> !row[i].equals("nan"))
                                .boxed()
                                .collect(Collectors.toMap(i -> rows.get(0)[i], i -> Double.valueOf(row[i]))))));
        model = HrtfModel.train(Prerequisites.shared("data/hutubs"), table, note -> {}, Progress.UNWATCHED);
    }

    private static double issd(Modification change, Hrtf own) {
        List<Direction> some = own.horizontalPlane();
        return MagnitudeLevels.of(own, some, 44_100)
                .issd(MagnitudeLevels.of(Modification.applyAll(List.of(change), own), some, 44_100));
    }

    /** NumPy gives 17.7 dB^2. The tolerance allows for another floor under negative magnitudes. */
    @Test
    void plainRegressionFitsItsOwnSubjectsAsTheReferenceDoes() {
        HrtfEstimator estimator = new HrtfEstimator();
        assertThat(model.people().stream()
                        .mapToDouble(person -> estimator
                                .levels(model, person.measures(), HrtfEstimator.Method.REGRESSION, 15)
                                .issd(person.levels()))
                        .average()
                        .orElseThrow())
                .isCloseTo(17.7, within(0.5));
    }

    @Test
    void moreComponentsReconstructMoreClosely() {
        Hrtf own = Hrtfs.hutubs(2);
        assertThat(issd(new PcaReconstruction(model, 15), own))
                .isStrictlyBetween(
                        issd(new PcaReconstruction(model, 129), own), issd(new PcaReconstruction(model, 3), own));
        assertThat(issd(new PcaReconstruction(model, 129), own)).isLessThan(0.5);
    }

    @Test
    void aReconstructionKeepsTheItd() {
        Hrtf own = Hrtfs.hutubs(2);
        Direction side = new Direction(60, 0);
        assertThat(new PcaReconstruction(model, 15).responseAt(own, side).itdSeconds())
                .isCloseTo(own.at(side).itdSeconds(), within(1e-6));
    }

    @Test
    void anIncludedSubjectMatchesThemself() {
        Hrtf own = Hrtfs.hutubs(2);
        assertThat(issd(new Individualization(model, Optional.empty(), HrtfEstimator.Method.MATCH, 15, true), own))
                .isLessThan(0.5);
    }

    @Test
    void anExcludedSubjectMatchesSomeoneElse() {
        Hrtf own = Hrtfs.hutubs(2);
        assertThat(issd(new Individualization(model, Optional.empty(), HrtfEstimator.Method.MATCH, 15, false), own))
                .isGreaterThan(10);
    }

    @Test
    void aMeasureInTheWrongUnitIsRefused() {
        Map<String, Double> measures =
                new HashMap<>(model.people().get(0).measures().centimetres());
        measures.put("l-d5", 62.0);
        assertThatThrownBy(() ->
                        new HrtfEstimator().hrtf(model, new Anthropometry(measures), HrtfEstimator.Method.RIDGE, 15))
                .hasMessageContaining("l-d5 is 62 cm");
    }

    /** The expected values are NumPy's for the 47 complete subjects, in sample (shared/facts/hrtf-methods.md). */
    @ParameterizedTest
    @CsvSource({"6,22.6", "15,7.5", "21,5.0"})
    void principalComponentsReconstructTheirOwnSubjectsAsInNumPy(int count, double expectedIssd) {
        PrincipalComponents components = SHARED_ESTIMATOR.components(model);
        assertThat(model.people().stream()
                        .map(Person::levels)
                        .mapToDouble(own -> own.issd(new MagnitudeLevels(
                                components.reconstruct(PrincipalComponents.magnitudes(own.rows()), count),
                                own.binHz())))
                        .average()
                        .orElseThrow())
                .isCloseTo(expectedIssd, within(0.06));
    }

    /** The figure is that of shared/facts/hrtf-methods.md. */
    @Test
    void kuhnsOptimisedFormulaMissesTheOnsetItdsBy102Microseconds() {
        assertThat(new CrossValidation(model, Progress.UNWATCHED).itdErrors())
                .filteredOn(score -> score.method().equals("kuhn-optimised"))
                .singleElement()
                .satisfies(score -> assertThat(score.mean()).isCloseTo(102, within(0.5)));
    }

    /** The figure is that of shared/facts/hrtf-methods.md, which leaves the frequencies of its bins open. */
    @Test
    void kuhnsOptimisedFormulaMissesThePhaseDelaysBy45Microseconds() {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (Person person : model.people()) {
            Hrtf own = HrtfSource.open(
                            Prerequisites.shared("data/hutubs/pp" + person.id() + "_HRIRs_measured.sofa")
                                    .toString(),
                            0)
                    .hrtf();
            ItdModel kuhn = ItdFormula.KUHN_OPTIMISED.of(person.measures().head());
            own.directions()
                    .forEach(at -> errors.accept(
                            1e6 * Math.abs(ItdEstimator.PHASE_DELAY.seconds(own.at(at)) - kuhn.seconds(at))));
        }
        assertThat(errors.getAverage()).isCloseTo(44.9, within(1.0));
    }
}
