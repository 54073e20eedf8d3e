package org.tragus.results.analysis.session;

import java.util.List;
import java.util.Optional;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Variable;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.statistics.Proportion;
import org.tragus.results.analysis.statistics.PsychometricFit;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;

/**
 * The psychometric fit to one subject's trials of one condition. It converts between the fit's x and the variable's
 * values.
 */
public record ConditionFit(RunRecord run, PsychometricFit.Curve curve, List<TrialRecord> trials) {
    /** A function has three free parameters, and fewer trials than this say nothing about them. */
    private static final int MIN_TRIALS = 10;

    private static final int DB_PER_DECADE = 20;

    /** Catch trials and spoilt ones are left out. */
    public static List<ConditionFit> of(List<TrialRecord> all, PsychometricFit.Curve curve) {
        List<TrialRecord> usable = all.stream()
                .filter(trial -> trial.value().isPresent() && trial.correct().isPresent() && !trial.catchTrial())
                .toList();
        return Groups.byCondition(usable, TrialRecord::run, TrialRecord::setup).stream()
                .map(trials -> new ConditionFit(trials.get(0).run(), curve, trials))
                .toList();
    }

    public Variable variable() {
        return run.design().variable().orElseThrow();
    }

    public double guess() {
        return 1.0 / run.design().answers().size();
    }

    public Optional<PsychometricFit> fit() {
        if (trials.size() < MIN_TRIALS) {
            return Optional.empty();
        }
        List<PsychometricFit.Point> points = Groups.by(trials, TrialRecord::value).stream()
                .map(same -> new PsychometricFit.Point(
                        x(same.get(0).value().orElseThrow()),
                        Proportion.correct(same).count(),
                        same.size()))
                .toList();
        return PsychometricFit.of(curve, guess(), points);
    }

    public double x(double value) {
        return variable().easierSign() * (logarithmic() ? Math.log10(Math.abs(value)) : value / divisor());
    }

    public double value(double x) {
        return logarithmic()
                ? Math.pow(10, variable().easierSign() * x)
                : variable().easierSign() * x * divisor();
    }

    private boolean logarithmic() {
        return variable().scale() == Scale.LOG
                || (curve == PsychometricFit.Curve.WEIBULL && variable().min() >= 0);
    }

    private double divisor() {
        return curve == PsychometricFit.Curve.WEIBULL && variable().isLevel() ? DB_PER_DECADE : 1;
    }
}
