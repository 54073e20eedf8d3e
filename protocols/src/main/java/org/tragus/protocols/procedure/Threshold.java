package org.tragus.protocols.procedure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tragus.stimuli.input.Words;

/**
 * The result of a run.
 *
 * @param value the threshold, which is empty if the run gave no estimate
 * @param sd the standard deviation in the variable's unit
 * @param sdLog10 the standard deviation in decades, on a log scale only
 * @param intervals present only after a Bayesian procedure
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

    public static Threshold none(Status status) {
        return new Threshold(status, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The result of a method of adjustment: the mean of the subject's settings, on the variable's scale. */
    public static Threshold ofSettings(Variable variable, List<Double> settings) {
        Status status = variable.halfAtBound(settings) ? Status.AT_LIMIT : Status.COMPLETE;
        return summarising(settings, variable.scale(), status, DescriptiveStatistics::getMean);
    }

    /** Takes the {@code average} of the values on the scale, with their sample SD if there are several. */
    public static Threshold summarising(
            List<Double> values, Scale scale, Status status, ToDoubleFunction<DescriptiveStatistics> average) {
        DescriptiveStatistics inUnit = new DescriptiveStatistics(
                values.stream().mapToDouble(value -> value).toArray());
        DescriptiveStatistics onScale = new DescriptiveStatistics(
                values.stream().mapToDouble(scale::toAxis).toArray());
        boolean several = values.size() > 1;
        return new Threshold(
                status,
                OptionalDouble.of(scale.fromAxis(average.applyAsDouble(onScale))),
                several ? OptionalDouble.of(inUnit.getStandardDeviation()) : OptionalDouble.empty(),
                several && scale == Scale.LOG
                        ? OptionalDouble.of(onScale.getStandardDeviation())
                        : OptionalDouble.empty());
    }
}
