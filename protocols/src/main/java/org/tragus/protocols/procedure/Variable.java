package org.tragus.protocols.procedure;

import static java.lang.StrictMath.log10;

import java.util.List;
import java.util.stream.IntStream;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;

/** What a procedure varies, in the unit that its start was given in. */
public record Variable(String name, Unit unit, Scale scale, Harder harder, double start, double min, double max) {
    private static final double ROUNDING_TOLERANCE = 1e-12;

    /** The direction in which the task gets harder. */
    public enum Harder {
        LOWER,
        HIGHER
    }

    public Variable {
        if (!(min < max && start >= min && start <= max) || (scale == Scale.LOG && min <= 0)) {
            throw new IllegalArgumentException("The start must lie within bounds that suit the scale");
        }
    }

    public Quantity quantity(double value) {
        return new Quantity(value, unit);
    }

    /** Clamps a value to the bounds. A value that misses a bound only by rounding error becomes that bound. */
    public double bounded(double value) {
        double slack = ROUNDING_TOLERANCE * (scale == Scale.LOG ? min : max - min);
        if (value <= min + slack) {
            return min;
        }
        return value >= max - ROUNDING_TOLERANCE * (max - min) ? max : value;
    }

    public boolean holds(double value) {
        return value >= min && value <= max;
    }

    public boolean atBound(double value) {
        return bounded(value) == min || bounded(value) == max;
    }

    /** Whether half or more of the values lie at a bound, which then shapes an estimate as much as the listener. */
    public boolean halfAtBound(List<Double> values) {
        return 2 * values.stream().filter(this::atBound).count() >= values.size();
    }

    /** The bound at which the task is easiest. */
    public double easiest() {
        return harder == Harder.LOWER ? max : min;
    }

    /** 1 if a higher value is easier, -1 if a lower one is. */
    public int easierSign() {
        return harder == Harder.LOWER ? 1 : -1;
    }

    /** Whether the values are levels in dB, which are logarithms already, and not sizes of something. */
    public boolean isLevel() {
        return unit == Unit.DECIBELS && min < 0;
    }

    /**
     * How much easier a value is than a threshold: log10 of their ratio or, for levels, their difference over 20 dB.
     */
    public double decadesEasier(double value, double threshold) {
        double decades =
                isLevel() ? (value - threshold) / 20 : value == threshold ? 0 : log10(Math.abs(value / threshold));
        return easierSign() * decades;
    }

    /** Up to nine values around the start and within the bounds, {@code step} apart on the scale. */
    public List<Double> around(double step) {
        return IntStream.rangeClosed(-4, 4)
                .mapToObj(i -> bounded(scale.fromAxis(scale.toAxis(start) + i * step)))
                .distinct()
                .toList();
    }

    /** Divides the scale between the bounds into {@code steps} equal steps, and returns the value at one of them. */
    public double atStep(int step, int steps) {
        double low = scale.toAxis(min);
        return bounded(scale.fromAxis(low + (scale.toAxis(max) - low) * step / steps));
    }
}
