package org.tragus.results.analysis.session;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tragus.protocols.procedure.Variable;
import org.tragus.results.analysis.Groups;
import org.tragus.results.store.record.RunRecord;

/** One subject's runs of one condition. Only complete ones are averaged, and on a log scale geometrically. */
public record SubjectThreshold(List<RunRecord> runs) {
    public static List<SubjectThreshold> of(List<RunRecord> all) {
        List<RunRecord> withVariable =
                all.stream().filter(run -> run.design().variable().isPresent()).toList();
        return Groups.byCondition(withVariable, run -> run, RunRecord::setup).stream()
                .map(SubjectThreshold::new)
                .toList();
    }

    public RunRecord first() {
        return runs.get(0);
    }

    public Variable variable() {
        return first().design().variable().orElseThrow();
    }

    /** The mean is NaN without a complete run. */
    public double mean() {
        return variable().scale().fromAxis(onScale().getMean());
    }

    public double median() {
        return variable().scale().fromAxis(onScale().getPercentile(50));
    }

    /** On a log scale the SD is a factor. It is NaN for fewer than two complete runs. */
    public double sd() {
        return onScale().getN() < 2
                ? Double.NaN
                : variable().scale().fromAxis(onScale().getStandardDeviation());
    }

    public long count(String status) {
        return runs.stream().filter(run -> run.status().equals(status)).count();
    }

    private DescriptiveStatistics onScale() {
        return new DescriptiveStatistics(runs.stream()
                .filter(RunRecord::complete)
                .mapToDouble(run -> variable().scale().toAxis(run.threshold().orElseThrow()))
                .toArray());
    }
}
