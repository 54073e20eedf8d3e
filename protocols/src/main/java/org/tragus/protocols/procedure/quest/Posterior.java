package org.tragus.protocols.procedure.quest;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.stimuli.dsp.Samples;

/** The posterior distribution of a threshold: weights that sum to one, at rising positions on a scale. */
record Posterior(double[] positions, double[] weights) {
    private static final double MIN_LIKELIHOOD = 1e-200;

    static Posterior normalised(double[] positions, double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        return new Posterior(positions, Samples.scaled(weights, 1 / total));
    }

    Posterior times(IntToDoubleFunction likelihood) {
        double[] product = new double[weights.length];
        // A response that every hypothesis rules out must not leave all the weights at zero.
        Arrays.setAll(product, i -> weights[i] * Math.max(MIN_LIKELIHOOD, likelihood.applyAsDouble(i)));
        return normalised(positions, product);
    }

    double mean() {
        return expected(position -> position);
    }

    double sd() {
        return sd(position -> position);
    }

    double sd(DoubleUnaryOperator transform) {
        double mean = expected(transform);
        return Math.sqrt(expected(position -> {
            double deviation = transform.applyAsDouble(position) - mean;
            return deviation * deviation;
        }));
    }

    double mode() {
        int best = 0;
        for (int i = 1; i < weights.length; i++) {
            best = weights[i] > weights[best] ? i : best;
        }
        return positions[best];
    }

    /** Interpolates in the inclusive cumulative sum, as Psychtoolbox does. */
    double quantile(double probability) {
        double below = 0;
        int previous = -1;
        for (int i = 0; i < weights.length; i++) {
            double sum = below + weights[i];
            if (sum >= probability) {
                return previous < 0
                        ? positions[i]
                        : positions[previous]
                                + (probability - below) / (sum - below) * (positions[i] - positions[previous]);
            }
            previous = sum > below ? i : previous;
            below = sum;
        }
        return positions[previous];
    }

    /** Whether the mode is at an end of the grid, in which case the true threshold may lie beyond it. */
    boolean peaksAtAnEnd() {
        double mode = mode();
        return mode == positions[0] || mode == positions[positions.length - 1];
    }

    Threshold threshold(Threshold.Status status, double value, Scale scale) {
        return new Threshold(
                status,
                OptionalDouble.of(value),
                OptionalDouble.of(sd(scale::fromAxis)),
                scale == Scale.LOG ? OptionalDouble.of(sd()) : OptionalDouble.empty(),
                Optional.of(new Threshold.CredibleIntervals(
                        scale.fromAxis(cellQuantile(0.16)),
                        scale.fromAxis(cellQuantile(0.84)),
                        scale.fromAxis(cellQuantile(0.025)),
                        scale.fromAxis(cellQuantile(0.975)))));
    }

    /**
     * Spreads each weight evenly over the cell around its position. {@link #quantile} lies half a cell lower, which on a
     * coarse grid could leave the estimate outside its own interval.
     */
    private double cellQuantile(double probability) {
        int last = weights.length - 1;
        int cell = 0;
        double below = 0;
        while (cell < last && below + weights[cell] < probability) {
            below += weights[cell++];
        }
        double from = (positions[Math.max(0, cell - 1)] + positions[cell]) / 2;
        double to = (positions[cell] + positions[Math.min(last, cell + 1)]) / 2;
        return from + (to - from) * (probability - below) / weights[cell];
    }

    private double expected(DoubleUnaryOperator transform) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * transform.applyAsDouble(positions[i]);
        }
        return sum;
    }
}
