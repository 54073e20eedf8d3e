package org.tragus.results.analysis.statistics;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The sensitivity index d' under equal-variance Gaussian noise. A proportion of 0 or 1 is moved in by half a trial
 * (Macmillan and Kaplan 1985). The result is NaN for too few trials.
 */
public final class DPrime {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double INTEGRATION_STEP = 0.1;
    /** With fewer trials the correction decides the result: it turns one trial, right or wrong, into a proportion of a half. */
    private static final int MIN_TRIALS = 5;

    private DPrime() {}

    public static double yesNo(long hits, long targets, long falseAlarms, long references) {
        return targets < MIN_TRIALS || references < MIN_TRIALS
                ? Double.NaN
                : NORMAL.inverseCumulativeProbability(proportion(hits, targets))
                        - NORMAL.inverseCumulativeProbability(proportion(falseAlarms, references));
    }

    /**
     * Solves P(correct) = integral of phi(x) Phi(x + d')^(m - 1) dx for d', which holds for an unbiased choice among m
     * alternatives.
     */
    public static double forcedChoice(long correct, long trials, int alternatives) {
        if (trials < MIN_TRIALS) {
            return Double.NaN;
        }
        double wanted = proportion(correct, trials);
        return new BrentSolver(1e-9)
                .solve(
                        200,
                        dPrime -> IntStream.rangeClosed(-80, 80)
                                        .mapToDouble(i -> INTEGRATION_STEP
                                                * NORMAL.density(i * INTEGRATION_STEP)
                                                * Math.pow(
                                                        NORMAL.cumulativeProbability(i * INTEGRATION_STEP + dPrime),
                                                        alternatives - 1))
                                        .sum()
                                - wanted,
                        -10,
                        10);
    }

    private static double proportion(long count, long trials) {
        return Math.max(0.5, Math.min(trials - 0.5, (double) count)) / trials;
    }
}
