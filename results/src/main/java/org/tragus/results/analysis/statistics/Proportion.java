package org.tragus.results.analysis.statistics;

import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.tragus.results.store.record.TrialRecord;

/** A count out of a number of trials, with Wilson's 95 % score interval. */
public record Proportion(int count, int trials) {
    public double proportion() {
        return (double) count / trials;
    }

    public double low() {
        return count == 0 ? 0 : interval().getLowerBound();
    }

    public double high() {
        return count == trials ? 1 : interval().getUpperBound();
    }

    private ConfidenceInterval interval() {
        return new WilsonScoreInterval().createInterval(trials, count, 0.95);
    }

    /** Counts the correct answers. */
    public static Proportion correct(List<TrialRecord> trials) {
        return where(trials, trial -> trial.correct().orElseThrow());
    }

    /** Counts how often this answer was given. */
    public static Proportion of(List<TrialRecord> trials, String answer) {
        return where(trials, trial -> trial.response().equals(answer));
    }

    private static Proportion where(List<TrialRecord> trials, Predicate<TrialRecord> counted) {
        return new Proportion((int) trials.stream().filter(counted).count(), trials.size());
    }
}
