package org.tragus.stimuli.toolbox.itd;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.SphereHrtf;

class ItdTest {
    private static HeadSize head(double width, double height, double depth) {
        return new HeadSize(Map.of(
                HeadSize.Dimension.HEAD_WIDTH,
                width,
                HeadSize.Dimension.HEAD_HEIGHT,
                height,
                HeadSize.Dimension.HEAD_DEPTH,
                depth,
                HeadSize.Dimension.INTERAURAL_DISTANCE,
                0.136));
    }

    /** A Gaussian pulse, which is known between samples. */
    private static EarResponse pulse(double centre) {
        return new EarResponse(
                IntStream.range(0, 256)
                        .mapToDouble(i -> exp(-pow((i - centre) / 1.5, 2)))
                        .toArray(),
                0);
    }

    @Test
    void everyEstimatorFindsAFractionalDelay() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20; i++) {
            double samples = random.nextDouble(-35, 35);
            double stored = random.nextDouble(-3, 3);
            Hrir response = new Hrir(pulse(60), pulse(60 + samples).delayed(stored), 48_000);
            for (ItdEstimator estimator : ItdEstimator.values()) {
                assertThat(estimator.seconds(response))
                        .as(estimator.name())
                        .isCloseTo(
                                (samples + stored) / 48_000,
                                within(estimator == ItdEstimator.MINIMUM_PHASE ? 8e-6 : 1e-6));
            }
        }
    }

    @Test
    void theClassicFormulasAreThoseOfThePapers() {
        HeadSize head = head(0.15, 0.21, 0.19);
        double algazi = (0.51 * 75 + 0.019 * 105 + 0.18 * 95 + 32) / 1000 / 343;
        Direction behind = new Direction(210, 60);
        assertThat(ItdFormula.WOODWORTH.of(head).seconds(new Direction(90, 0)))
                .isCloseTo(algazi * (1 + Math.PI / 2), within(1e-10));
        assertThat(ItdFormula.SAVIOJA.of(head).seconds(behind))
                .isCloseTo(-algazi * (0.5 + Math.PI / 6) / 2, within(1e-10));
        assertThat(ItdFormula.LARCHER.of(head).seconds(behind)).isCloseTo(-algazi * (0.25 + asin(0.25)), within(1e-10));
        assertThat(ItdFormula.KUHN.of(head).seconds(behind)).isCloseTo(-0.75 * algazi, within(1e-10));
        assertThat(ItdFormula.KUHN_OPTIMISED.of(head).seconds(behind))
                .isCloseTo(-0.75 * (0.76 * 0.075 + 0.31 * 0.095) / 343, within(1e-10));
    }

    @Test
    void thePlainEnhancedModelGivesTheReferenceItds() {
        HeadSize head = head(0.15, 0.21, 0.19);
        ItdModel plain = ItdFormula.ENHANCED_PLAIN.of(head);
        assertThat(plain.seconds(new Direction(90, 0))).isCloseTo(642e-6, within(2e-6));
        assertThat(plain.seconds(new Direction(30, 0))).isCloseTo(265e-6, within(2e-6));
    }

    @Test
    void theBumpsEnlargeTheItdOnBothSides() {
        HeadSize head = head(0.15, 0.21, 0.19);
        ItdModel plain = ItdFormula.ENHANCED_PLAIN.of(head);
        for (Direction peak : List.of(new Direction(99.3, 33.6), new Direction(260.7, 33.6))) {
            assertThat(ItdFormula.ENHANCED.of(head).seconds(peak) - plain.seconds(peak))
                    .isCloseTo(peak.side() * 68.4e-6, within(0.1e-6));
        }
    }

    @Test
    void aHalfDimensionIsRefused() {
        assertThatThrownBy(() -> head(0.071, 0.21, 0.19)).hasMessageContaining("head-width is 7.1 cm");
    }

    @Test
    void aRoundEllipsoidHasThePhaseDelayOfASphere() {
        for (Direction at : List.of(new Direction(20, 0), new Direction(250, 30))) {
            assertThat(ItdFormula.ELLIPSOID.of(head(0.18, 0.18, 0.18)).seconds(at))
                    .isCloseTo(ItdEstimator.PHASE_DELAY.seconds(new SphereHrtf(0.09).at(at)), withinPercentage(1.5));
        }
    }

    @Test
    void anEllipsoidLiesBetweenItsInnerAndOuterSphere() {
        for (Direction at : List.of(new Direction(20, 0), new Direction(250, 30))) {
            assertThat(Math.abs(ItdFormula.ELLIPSOID.of(head(0.15, 0.2, 0.2)).seconds(at)))
                    .isStrictlyBetween(
                            Math.abs(ItdFormula.ELLIPSOID
                                    .of(head(0.15, 0.15, 0.15))
                                    .seconds(at)),
                            Math.abs(
                                    ItdFormula.ELLIPSOID.of(head(0.2, 0.2, 0.2)).seconds(at)));
        }
    }

    @ParameterizedTest
    @MethodSource("publishedScales")
    void aPublishedScaleIsThePapers(String name, double expected) {
        List<String> warnings = new ArrayList<>();
        ScalePolynomial published = ScalePolynomial.parse(name);
        assertThat(published.factor(15, 57.4, warnings::add)).isCloseTo(expected, within(6e-5));
        assertThat(warnings).isEmpty();
    }

    /** Table 5 of Gutierrez-Parera et al. (2022), evaluated at 15.0 and 57.4 cm. */
    static Stream<Arguments> publishedScales() {
        return Stream.of(
                Arguments.of("bk4100-subjective", 1.0017),
                Arguments.of("bk4100-objective", 1.0010),
                Arguments.of("ku100-subjective", 0.9376),
                Arguments.of("ku100-objective", 0.9444));
    }

    @ParameterizedTest
    @MethodSource("publishedScales")
    void aHeadOutsideTheMeasuredRangeDrawsAWarning(String name) {
        List<String> warnings = new ArrayList<>();
        ScalePolynomial.parse(name).factor(12, 57.4, warnings::add);
        assertThat(warnings).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("publishedScales")
    void aFitRecoversAPublishedScaleDespiteAnUncertainOutlier(String name, double expected) {
        List<String> warnings = new ArrayList<>();
        ScalePolynomial published = ScalePolynomial.parse(name);
        Stream<ScalePolynomial.Person> exact = IntStream.range(0, 9)
                .mapToObj(i -> new ScalePolynomial.Person(
                        14 + i % 3,
                        56 + Math.floorDiv(i, 3),
                        published.factor(14 + i % 3, 56 + Math.floorDiv(i, 3), warnings::add),
                        1));
        assertThat(ScalePolynomial.fit(Stream.concat(exact, Stream.of(new ScalePolynomial.Person(15, 57, 2, 1000)))
                                .toList())
                        .factor(15, 57.4, warnings::add))
                .isCloseTo(expected, within(6e-5));
    }

    @Test
    void theVertexOfAParaboloidIsFound() {
        List<Direction> grid = new SphereHrtf(0.09).grid();
        double[] itds = grid.stream()
                .mapToDouble(at -> -7e-4 + 1e-7 * pow(at.azimuthDeg() - 266, 2) + 2e-7 * pow(at.elevationDeg() - 7, 2))
                .toArray();
        ItdMaximum top = ItdMaximum.of(grid, itds, -1).orElseThrow();
        assertThat(new double[] {
                    1e6 * top.seconds(),
                    top.direction().azimuthDeg(),
                    top.direction().elevationDeg()
                })
                .containsExactly(new double[] {-700, 266, 7}, within(1e-6));
    }

    @Test
    void aFittedPolynomialPredictsAnotherHead() {
        List<Direction> grid = new SphereHrtf(0.09).grid();
        List<HeadSize> heads = List.of(head(0.14, 0.2, 0.18), head(0.16, 0.2, 0.19), head(0.15, 0.2, 0.21));
        ItdPolynomial fitted = ItdPolynomial.fit(
                heads,
                grid,
                heads.stream()
                        .map(head -> grid.stream()
                                .mapToDouble(ItdFormula.SAVIOJA.of(head)::seconds)
                                .toArray())
                        .toList());
        HeadSize another = head(0.155, 0.2, 0.2);
        assertThat(fitted.of(another).seconds(new Direction(235, 40)))
                .isCloseTo(ItdFormula.SAVIOJA.of(another).seconds(new Direction(235, 40)), within(1e-6));
    }
}
