package org.tragus.protocols.procedure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tragus.stimuli.input.Words;

/**
 * How a run ended.
 *
 * @param value empty if the run gave no estimate
 * @param sd in the variable's unit
 * @param sdLog10 in decades, on a log scale only
 * @param intervals present after a Bayesian procedure
 */
public record Threshold(
        Status status,
        OptionalDouble value,
        OptionalDouble sd,
        OptionalDouble sdLog10,
        Optional<CredibleIntervals> intervals) {
    /** The posterior's central 68 % and 95 % intervals, in the variable's unit. */
    public record CredibleIntervals(double low68, double high68, double low95, double high95) {}

    public Threshold(Status status, OptionalDouble value, OptionalDouble sd, OptionalDouble sdLog10) {
        this(status, value, sd, sdLog10, Optional.empty());
    }

    /** Only a complete run has measured a threshold. */
    public enum Status {
        COMPLETE,
        AT_LIMIT,
        NOT_CONVERGED;

        public String word() {
            return Words.of(this);
        }
    }

    static Threshold none(Status status) {
        return new Threshold(status, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The mean of a subject's own settings, on the variable's scale. If half of them lie at a bound, the bound has shaped it. */
    public static Threshold ofSettings(Variable variable, List<Double> settings) {
        DescriptiveStatistics values = new DescriptiveStatistics(
                settings.stream().mapToDouble(value -> value).toArray());
        DescriptiveStatistics onScale = new DescriptiveStatistics(
                settings.stream().mapToDouble(variable.scale()::toAxis).toArray());
        boolean several = settings.size() > 1;
        return new Threshold(
                2 * settings.stream().filter(variable::atBound).count() >= settings.size()
                        ? Status.AT_LIMIT
                        : Status.COMPLETE,
                OptionalDouble.of(variable.scale().fromAxis(onScale.getMean())),
                several ? OptionalDouble.of(values.getStandardDeviation()) : OptionalDouble.empty(),
                several && variable.scale() == Scale.LOG
                        ? OptionalDouble.of(onScale.getStandardDeviation())
                        : OptionalDouble.empty());
    }
}
