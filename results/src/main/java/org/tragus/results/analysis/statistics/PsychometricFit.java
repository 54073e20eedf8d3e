package org.tragus.results.analysis.statistics;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.FastMath;
import org.tragus.stimuli.dsp.RandomStream;

/**
 * A psychometric function fitted by maximum likelihood (Wichmann and Hill 2001):
 * P(x) = guess + (1 - guess) (1 - lapse) F(slope (x - location)), where a higher x is easier.
 */
public record PsychometricFit(
        Curve curve, double guess, double location, double slope, double lapse, List<Point> points) {
    private static final double MOST_LAPSE = 0.12;
    private static final double CHI_SQUARE_95 = 3.841459;
    /** The slope is kept within this factor either way of one that spans the data, so that a clean step has a fit. */
    private static final double LOG_SLOPE_REACH = Math.log(30);

    /** So many right answers out of so many at one x. */
    public record Point(double x, int correct, int trials) {}

    /** 95 % intervals, and the share of simulated data sets that fit worse than the real one. */
    public record Bootstrap(
            double thresholdLow, double thresholdHigh, double slopeLow, double slopeHigh, double fitP) {}

    /** F. For the Weibull function x is a logarithm to base 10, so its slope is beta. */
    public enum Curve {
        WEIBULL,
        LOGISTIC,
        NORMAL;

        double at(double z) {
            return switch (this) {
                case WEIBULL -> 1 - FastMath.exp(-FastMath.exp(2.302585092994046 * z));
                case LOGISTIC -> 1 / (1 + FastMath.exp(-z));
                case NORMAL -> Erf.erfc(-z / Math.sqrt(2)) / 2;
            };
        }

        double inverse(double share) {
            return switch (this) {
                case WEIBULL -> Math.log10(-Math.log(1 - share));
                case LOGISTIC -> Math.log(share / (1 - share));
                case NORMAL -> -Math.sqrt(2) * Erf.erfcInv(2 * share);
            };
        }
    }

    /** Empty unless there are right and wrong answers, at two values or more. An x of minus infinity is heard by nobody. */
    public static Optional<PsychometricFit> of(Curve curve, double guess, List<Point> points) {
        double[] xs = points.stream()
                .mapToDouble(Point::x)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        if (xs.length < 2
                || points.stream().allMatch(point -> point.correct() == point.trials())
                || points.stream().allMatch(point -> point.correct() == 0)) {
            return Optional.empty();
        }
        double slope = usualSlope(curve, points);
        return IntStream.of(1, 2, 3)
                .mapToObj(quarter -> new PsychometricFit(
                                curve,
                                guess,
                                xs[quarter * (xs.length - 1) / 4],
                                quarter == 2 ? 3 * slope : slope,
                                0.02,
                                points)
                        .improved(PsychometricFit::misfit))
                .min(Comparator.comparingDouble(PsychometricFit::deviance));
    }

    /** Whether the data hold the slope. Near its limits they only show a step, or no rise, and a bootstrap would mislead. */
    public boolean hasSlope() {
        return Math.abs(Math.log(slope / usualSlope(curve, points))) < LOG_SLOPE_REACH - Math.log(2);
    }

    public double probability(double x) {
        return guess
                + (1 - guess)
                        * (1 - lapse)
                        * (Double.isInfinite(x) ? (x < 0 ? 0 : 1) : curve.at(slope * (x - location)));
    }

    /** Where the chance of a right answer is {@code criterion}; NaN if it never is. */
    public double threshold(double criterion) {
        double share = (criterion - guess) / (1 - guess) / (1 - lapse);
        return share > 0 && share < 1 ? location + curve.inverse(share) / slope : Double.NaN;
    }

    /** Twice the log-likelihood that is lost against a model with a free proportion at each x. */
    public double deviance() {
        return 2
                * (misfit()
                        - points.stream()
                                .mapToDouble(point -> surprise(point, (double) point.correct() / point.trials()))
                                .sum());
    }

    /** Refits data drawn from this function at the same values, and takes percentiles. */
    public Bootstrap bootstrap(double criterion, int draws, long seed) {
        List<PsychometricFit> refits = IntStream.range(0, draws)
                .parallel()
                .mapToObj(draw -> {
                    RandomStream random = RandomStream.of(seed, "bootstrap", draw);
                    return new PsychometricFit(
                                    curve,
                                    guess,
                                    location,
                                    slope,
                                    Math.max(0.005, lapse),
                                    points.stream()
                                            .map(point -> drawn(point, random))
                                            .toList())
                            .improved(PsychometricFit::misfit);
                })
                .toList();
        double[] thresholds = interval(refits, fit -> fit.threshold(criterion));
        double[] slopes = interval(refits, PsychometricFit::slope);
        double own = deviance();
        return new Bootstrap(
                thresholds[0],
                thresholds[1],
                slopes[0],
                slopes[1],
                (1.0 + refits.stream().filter(fit -> fit.deviance() >= own).count()) / (1 + draws));
    }

    /**
     * The middle 95 % of the refits, widened to the profile-likelihood interval. Percentiles alone are too narrow in
     * simulation, most of all when the fit is steep or its lapse rate is zero.
     */
    private double[] interval(List<PsychometricFit> refits, ToDoubleFunction<PsychometricFit> value) {
        double[] drawn =
                refits.stream().mapToDouble(value).filter(Double::isFinite).toArray();
        double low = new Percentile().evaluate(drawn, 2.5);
        double high = new Percentile().evaluate(drawn, 97.5);
        double width = high - low + 0.01 * Math.abs(high);
        return new double[] {
            Math.min(low, value.applyAsDouble(least(fit -> value.applyAsDouble(fit) / width))),
            Math.max(high, value.applyAsDouble(least(fit -> -value.applyAsDouble(fit) / width)))
        };
    }

    /** Of the functions that a likelihood-ratio test accepts, the one with the least of some measure. */
    private PsychometricFit least(ToDoubleFunction<PsychometricFit> measure) {
        double accepted = misfit() + CHI_SQUARE_95 / 2;
        ToDoubleFunction<PsychometricFit> cost = fit -> {
            double sum = measure.applyAsDouble(fit) + 10 * Math.pow(Math.max(0, fit.misfit() - accepted), 2);
            return Double.isNaN(sum) ? Double.MAX_VALUE : sum;
        };
        return improved(cost).improved(cost);
    }

    private Point drawn(Point point, RandomStream random) {
        double chance = probability(point.x());
        return new Point(
                point.x(),
                (int) IntStream.range(0, point.trials())
                        .filter(trial -> random.nextDouble() < chance)
                        .count(),
                point.trials());
    }

    private static DoubleSummaryStatistics range(List<Point> points) {
        return points.stream().mapToDouble(Point::x).filter(Double::isFinite).summaryStatistics();
    }

    private static double usualSlope(Curve curve, List<Point> points) {
        return (curve.inverse(0.9) - curve.inverse(0.1))
                / (range(points).getMax() - range(points).getMin());
    }

    /** Searches from this fit. Sines keep each parameter within its range, while the simplex moves freely. */
    private PsychometricFit improved(ToDoubleFunction<PsychometricFit> cost) {
        DoubleSummaryStatistics xs = range(points);
        double middle = (xs.getMax() + xs.getMin()) / 2;
        double reach = 1.5 * (xs.getMax() - xs.getMin());
        double usual = usualSlope(curve, points);
        Function<double[], PsychometricFit> at = free -> new PsychometricFit(
                curve,
                guess,
                middle + reach * FastMath.sin(free[0]),
                usual * FastMath.exp(LOG_SLOPE_REACH * FastMath.sin(free[1])),
                MOST_LAPSE * (1 + FastMath.sin(free[2])) / 2,
                points);
        double[] start = DoubleStream.of(
                        (location - middle) / reach,
                        Math.log(slope / usual) / LOG_SLOPE_REACH,
                        2 * lapse / MOST_LAPSE - 1)
                .map(share -> Math.asin(Math.max(-1, Math.min(1, share))))
                .toArray();
        PointValuePair best = new SimplexOptimizer(new SimpleValueChecker(-1, 1e-6, 400))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(free -> cost.applyAsDouble(at.apply(free))),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(new double[] {0.05, 0.1, -0.5}));
        return at.apply(best.getPoint());
    }

    private double misfit() {
        double sum = 0;
        for (Point point : points) {
            sum += surprise(point, Math.max(1e-12, Math.min(1 - 1e-12, probability(point.x()))));
        }
        return sum;
    }

    private static double surprise(Point point, double chance) {
        int wrong = point.trials() - point.correct();
        return -(point.correct() == 0 ? 0 : point.correct() * Math.log(chance))
                - (wrong == 0 ? 0 : wrong * Math.log(1 - chance));
    }
}
