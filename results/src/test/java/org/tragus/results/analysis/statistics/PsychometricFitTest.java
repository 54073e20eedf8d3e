package org.tragus.results.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PsychometricFitTest {
    private static List<PsychometricFit.Point> points(int trials, int... correct) {
        return IntStream.range(0, correct.length)
                .mapToObj(i -> new PsychometricFit.Point(i - 2, correct[i], trials))
                .toList();
    }

    /** Written out apart from the code under test. Each passes through 75 % near x = 0, with a lapse rate of 0.02. */
    private static double truth(PsychometricFit.Curve curve, double x) {
        return 0.5
                + 0.5
                        * 0.98
                        * switch (curve) {
                            case WEIBULL -> 1 - Math.exp(-Math.pow(10, 0.45 * x));
                            case LOGISTIC -> 1 / (1 + Math.exp(-1.5 * x));
                            case NORMAL -> new NormalDistribution(null, 0, 1 / 0.9).cumulativeProbability(x);
                        };
    }

    private static PsychometricFit simulated(PsychometricFit.Curve curve, int trials, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] correct = IntStream.rangeClosed(-2, 4)
                .map(x -> (int) random.doubles(trials)
                        .filter(draw -> draw < truth(curve, x))
                        .count())
                .toArray();
        return PsychometricFit.of(curve, 0.5, points(trials, correct)).orElseThrow();
    }

    /** The expected values are SciPy's, by differential evolution on the binomial likelihood. */
    @ParameterizedTest
    @CsvSource({
        "WEIBULL,0.527871,0.390622,0.060032,0.217490",
        "LOGISTIC,0.083659,1.321538,0.029383,0.013866",
        "NORMAL,0.054643,0.799600,0.041210,0.015979"
    })
    void theMaximumIsSciPys(PsychometricFit.Curve curve, double location, double slope, double lapse, double deviance) {
        PsychometricFit fit = PsychometricFit.of(curve, 0.5, points(40, 21, 24, 29, 35, 38, 39))
                .orElseThrow();
        assertThat(new double[] {fit.location(), fit.slope(), fit.lapse()})
                .containsExactly(new double[] {location, slope, lapse}, within(0.003));
        assertThat(fit.deviance()).isCloseTo(deviance, within(1e-4));
        assertThat(fit.hasSlope()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"WEIBULL,0.45", "LOGISTIC,1.5", "NORMAL,0.9"})
    void simulatedDataGiveTheirParametersBack(PsychometricFit.Curve curve, double slope) {
        PsychometricFit fit = simulated(curve, 50_000, 1);
        assertThat(fit.location()).isCloseTo(0, within(0.03));
        assertThat(fit.slope()).isCloseTo(slope, withinPercentage(3));
        assertThat(fit.lapse()).isCloseTo(0.02, within(0.003));
    }

    @ParameterizedTest
    @CsvSource({"WEIBULL", "LOGISTIC", "NORMAL"})
    void intervalsCoverTheTruthNineteenTimesInTwenty(PsychometricFit.Curve curve) {
        int sets = 400;
        double slope = new double[] {0.45, 1.5, 0.9}
                [List.of(PsychometricFit.Curve.values()).indexOf(curve)];
        List<PsychometricFit.Bootstrap> all = IntStream.range(0, sets)
                .mapToObj(seed -> simulated(curve, 60, seed).bootstrap(0.75, 199, seed))
                .toList();
        double thresholds = all.stream()
                .filter(one -> truth(curve, one.thresholdLow()) <= 0.75 && truth(curve, one.thresholdHigh()) >= 0.75)
                .count();
        double slopes = all.stream()
                .filter(one -> one.slopeLow() <= slope && one.slopeHigh() >= slope)
                .count();
        System.out.println(curve + " covers thresholds: " + thresholds / sets + ", slopes: " + slopes / sets);
        assertThat(thresholds / sets).isBetween(0.92, 0.98);
        assertThat(slopes / sets).isBetween(0.92, 0.98);
    }

    @Test
    void dataThatNoFunctionFollowsAreSaidToFitBadly() {
        PsychometricFit fit = PsychometricFit.of(
                        PsychometricFit.Curve.LOGISTIC, 0.5, points(60, 31, 55, 33, 59, 40, 60))
                .orElseThrow();
        assertThat(fit.bootstrap(0.75, 199, 1).fitP()).isLessThan(0.01);
        assertThat(fit.bootstrap(0.75, 99, 1))
                .isEqualTo(fit.bootstrap(0.75, 99, 1))
                .isNotEqualTo(fit.bootstrap(0.75, 99, 2));
    }

    @Test
    void aStepHasNoSlope() {
        List<PsychometricFit.Point> step = List.of(
                new PsychometricFit.Point(-2, 5, 10),
                new PsychometricFit.Point(0, 4, 10),
                new PsychometricFit.Point(0.05, 10, 10),
                new PsychometricFit.Point(2, 10, 10));
        assertThat(PsychometricFit.of(PsychometricFit.Curve.WEIBULL, 0.5, step)
                        .orElseThrow()
                        .hasSlope())
                .isFalse();
    }

    @Test
    void onlyRightAnswersGiveNoFit() {
        assertThat(PsychometricFit.of(PsychometricFit.Curve.WEIBULL, 0.5, points(10, 10, 10, 10)))
                .isEmpty();
    }
}
