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
    private static final double MAX_LAPSE = 0.12;
    private static final double START_LAPSE = 0.02;
    private static final double LN_10 = StrictMath.log(10);

    /** The 95th percentile of the chi-square distribution with one degree of freedom. */
    private static final double CHI_SQUARE_95 = 3.841459;
    /** The slope stays within a factor of 30 of the one that spans the data, so that even a perfect step has a fit. */
    private static final double LOG_SLOPE_RANGE = Math.log(30);

    /** The number of correct answers, and of trials, at one stimulus value. */
    public record Point(double x, int correct, int trials) {}

    /** The 95 % intervals, and the fraction of simulated data sets that fit worse than the real one. */
    public record Bootstrap(
            double thresholdLow, double thresholdHigh, double slopeLow, double slopeHigh, double fitP) {}

    /** The sigmoid F. For the Weibull function x is a logarithm to base 10, so its slope is beta. */
    public enum Curve {
        WEIBULL,
        LOGISTIC,
        NORMAL;

        double at(double z) {
            return switch (this) {
                case WEIBULL -> 1 - FastMath.exp(-FastMath.exp(LN_10 * z));
                case LOGISTIC -> 1 / (1 + FastMath.exp(-z));
                case NORMAL -> Erf.erfc(-z / Math.sqrt(2)) / 2;
            };
        }

        double inverse(double fraction) {
            return switch (this) {
                case WEIBULL -> Math.log10(-Math.log(1 - fraction));
                case LOGISTIC -> Math.log(fraction / (1 - fraction));
                case NORMAL -> -Math.sqrt(2) * Erf.erfcInv(2 * fraction);
            };
        }
    }

    /**
     * Fits the function. The result is empty unless there are both correct and wrong answers, and two or more values of
     * x. At an x of minus infinity the listener only guesses.
     */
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
        double slope = spanningSlope(curve, points);
        return IntStream.of(1, 2, 3)
                .mapToObj(quarter -> new PsychometricFit(
                                curve,
                                guess,
                                xs[quarter * (xs.length - 1) / 4],
                                quarter == 2 ? 3 * slope : slope,
                                START_LAPSE,
                                points)
                        .minimize(PsychometricFit::negativeLogLikelihood))
                .min(Comparator.comparingDouble(PsychometricFit::deviance));
    }

    /**
     * Whether the data determine the slope. Near its limits they show only a step or no rise, and a bootstrap would
     * mislead.
     */
    public boolean hasSlope() {
        return Math.abs(Math.log(slope / spanningSlope(curve, points))) < LOG_SLOPE_RANGE - Math.log(2);
    }

    public double probability(double x) {
        return guess
                + (1 - guess)
                        * (1 - lapse)
                        * (Double.isInfinite(x) ? (x < 0 ? 0 : 1) : curve.at(slope * (x - location)));
    }

    /** Returns the x at which the probability of a correct answer is {@code criterion}, or NaN if there is none. */
    public double threshold(double criterion) {
        double fraction = (criterion - guess) / (1 - guess) / (1 - lapse);
        return fraction > 0 && fraction < 1 ? location + curve.inverse(fraction) / slope : Double.NaN;
    }

    /**
     * Returns twice the log-likelihood ratio of the saturated model, which has a free proportion at each x, to this
     * fit.
     */
    public double deviance() {
        return 2
                * (negativeLogLikelihood()
                        - points.stream()
                                .mapToDouble(point ->
                                        negativeLogLikelihoodAt(point, (double) point.correct() / point.trials()))
                                .sum());
    }

    /** Runs a parametric bootstrap: it refits data drawn from this function at the same values of x. */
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
                            .minimize(PsychometricFit::negativeLogLikelihood);
                })
                .toList();
        double[] thresholds = interval(refits, fit -> fit.threshold(criterion));
        double[] slopes = interval(refits, PsychometricFit::slope);
        double observed = deviance();
        return new Bootstrap(
                thresholds[0],
                thresholds[1],
                slopes[0],
                slopes[1],
                (1.0 + refits.stream().filter(fit -> fit.deviance() >= observed).count()) / (1 + draws));
    }

    /**
     * Returns the central 95 % of the refits, widened to the profile-likelihood interval. Percentiles alone are too
     * narrow in simulation, most of all when the fit is steep or its lapse rate is zero.
     */
    private double[] interval(List<PsychometricFit> refits, ToDoubleFunction<PsychometricFit> value) {
        double[] drawn =
                refits.stream().mapToDouble(value).filter(Double::isFinite).toArray();
        double low = new Percentile().evaluate(drawn, 2.5);
        double high = new Percentile().evaluate(drawn, 97.5);
        double width = high - low + 0.01 * Math.abs(high);
        return new double[] {
            Math.min(low, value.applyAsDouble(profileBound(fit -> value.applyAsDouble(fit) / width))),
            Math.max(high, value.applyAsDouble(profileBound(fit -> -value.applyAsDouble(fit) / width)))
        };
    }

    /** Minimizes a measure over the functions that a likelihood-ratio test accepts at the 5 % level. */
    private PsychometricFit profileBound(ToDoubleFunction<PsychometricFit> measure) {
        double accepted = negativeLogLikelihood() + CHI_SQUARE_95 / 2;
        ToDoubleFunction<PsychometricFit> cost = fit -> {
            double sum =
                    measure.applyAsDouble(fit) + 10 * Math.pow(Math.max(0, fit.negativeLogLikelihood() - accepted), 2);
            return Double.isNaN(sum) ? Double.MAX_VALUE : sum;
        };
        return minimize(cost).minimize(cost);
    }

    private Point drawn(Point point, RandomStream random) {
        double probability = probability(point.x());
        return new Point(
                point.x(),
                (int) IntStream.range(0, point.trials())
                        .filter(trial -> random.nextDouble() < probability)
                        .count(),
                point.trials());
    }

    private static DoubleSummaryStatistics range(List<Point> points) {
        return points.stream().mapToDouble(Point::x).filter(Double::isFinite).summaryStatistics();
    }

    private static double spanningSlope(Curve curve, List<Point> points) {
        return (curve.inverse(0.9) - curve.inverse(0.1))
                / (range(points).getMax() - range(points).getMin());
    }

    /**
     * Minimizes the cost by Nelder-Mead, starting at this fit. A sine maps each unbounded coordinate into its
     * parameter's range.
     */
    private PsychometricFit minimize(ToDoubleFunction<PsychometricFit> cost) {
        DoubleSummaryStatistics xs = range(points);
        double middle = (xs.getMax() + xs.getMin()) / 2;
        double halfRange = 1.5 * (xs.getMax() - xs.getMin());
        double spanning = spanningSlope(curve, points);
        Function<double[], PsychometricFit> at = free -> new PsychometricFit(
                curve,
                guess,
                middle + halfRange * FastMath.sin(free[0]),
                spanning * FastMath.exp(LOG_SLOPE_RANGE * FastMath.sin(free[1])),
                MAX_LAPSE * (1 + FastMath.sin(free[2])) / 2,
                points);
        double[] start = DoubleStream.of(
                        (location - middle) / halfRange,
                        Math.log(slope / spanning) / LOG_SLOPE_RANGE,
                        2 * lapse / MAX_LAPSE - 1)
                .map(fraction -> Math.asin(Math.max(-1, Math.min(1, fraction))))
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

    private double negativeLogLikelihood() {
        double sum = 0;
        for (Point point : points) {
            sum += negativeLogLikelihoodAt(point, Math.max(1e-12, Math.min(1 - 1e-12, probability(point.x()))));
        }
        return sum;
    }

    private static double negativeLogLikelihoodAt(Point point, double probability) {
        int wrong = point.trials() - point.correct();
        return -(point.correct() == 0 ? 0 : point.correct() * Math.log(probability))
                - (wrong == 0 ? 0 : wrong * Math.log(1 - probability));
    }
}
