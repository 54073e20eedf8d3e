package org.tragus.results.analysis.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.tragus.results.analysis.Groups;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;

/**
 * Compares guessing and listening as explanations of a subject's answers, by their likelihood ratio. A plain test
 * against chance would not do, since an adaptive procedure holds a good listener so near chance that a short run often
 * fails it.
 *
 * @param expectedByChance the number of right answers that guessing gives on average
 * @param logLikelihoodRatio of guessing over listening
 */
public record ChancePerformance(int trials, int correct, double expectedByChance, double logLikelihoodRatio) {
    /** A pointing response is right within this angle of the target, or of its front-back mirror image. */
    public static final int POINTING_TOLERANCE_DEG = 45;

    private static final ChancePerformance NONE = new ChancePerformance(0, 0, 0, 0);
    private static final int MIN_TRIALS = 8;
    private static final double MIN_LIKELIHOOD_RATIO = 4;
    private static final double MIN_P_OF_GUESSING = 0.001;
    private static final double ALPHA = 0.05;
    /** Where shuffled answers score more than this, the targets are too alike for shuffling to stand for guessing. */
    private static final double MAX_SHUFFLED_RATE = 0.75;

    private static final int MAX_SHUFFLES = 60;
    private static final int GRID_POINTS = 360;
    private static final double GOLDEN_ANGLE_DEG = 180 * (3 - Math.sqrt(5));

    /** Evaluates one session's trials. Those that are spoilt, or have no correct answer, do not count. */
    public static ChancePerformance of(List<TrialRecord> all) {
        List<TrialRecord> scored = all.stream()
                .filter(trial -> trial.correct().isPresent() || trial.pointed().isPresent())
                .toList();
        return Groups.by(scored, trial -> {
                    RunRecord.Design design = trial.run().design();
                    return List.of(trial.run().block(), design.task(), design.answers(), design.aim());
                })
                .stream()
                .map(alike -> alike.get(0).pointed().isPresent() ? ofPointing(alike) : ofChoices(alike))
                .reduce(NONE, ChancePerformance::plus);
    }

    /** Whether guessing explains the answers much better than listening does, and is not ruled out itself. */
    public boolean atChance() {
        return trials >= MIN_TRIALS
                && logLikelihoodRatio >= Math.log(MIN_LIKELIHOOD_RATIO)
                && pValue() > MIN_P_OF_GUESSING;
    }

    /** Whether the answers are not at chance, yet are not better than guessing at the 5 % level either. */
    public boolean undecided() {
        return trials > 0 && !atChance() && pValue() > ALPHA;
    }

    /** The probability that guessing does at least as well. */
    private double pValue() {
        return 1 - new BinomialDistribution(null, trials, expectedByChance / trials).cumulativeProbability(correct - 1);
    }

    private ChancePerformance plus(ChancePerformance other) {
        return new ChancePerformance(
                trials + other.trials,
                correct + other.correct,
                expectedByChance + other.expectedByChance,
                logLikelihoodRatio + other.logLikelihoodRatio);
    }

    /** A listener is taken to score halfway between chance and perfection, or the procedure's aim if that is less. */
    private static ChancePerformance compare(int trials, long correct, double chance, double aim) {
        double listening = Math.min(aim, (1 + chance) / 2);
        return listening <= chance
                ? NONE
                : new ChancePerformance(
                        trials,
                        (int) correct,
                        trials * chance,
                        correct * Math.log(chance / listening)
                                + (trials - correct) * Math.log((1 - chance) / (1 - listening)));
    }

    private static ChancePerformance ofChoices(List<TrialRecord> all) {
        RunRecord.Design design = all.get(0).run().design();
        List<TrialRecord> trials = design.presentsFixedValues() ? easierValues(all) : all;
        double uniform = 1.0 / design.answers().size();
        double chance = design.group().isPresent()
                ? chance(trials, uniform, (asked, answered) -> asked.expected().equals(answered.response()))
                : uniform;
        return compare(
                trials.size(),
                trials.stream().filter(trial -> trial.correct().orElseThrow()).count(),
                chance,
                design.aim() > 0 ? design.aim() : 1);
    }

    /** Constant stimuli are meant to include values that nobody hears, so only the easier half of each run's count. */
    private static List<TrialRecord> easierValues(List<TrialRecord> trials) {
        List<TrialRecord> kept = new ArrayList<>();
        for (List<TrialRecord> run : Groups.by(trials, trial -> trial.run().run())) {
            int sign = run.get(0).run().design().variable().orElseThrow().easierSign();
            List<List<TrialRecord>> values = Groups.by(
                    run.stream()
                            .sorted(Comparator.comparingDouble(
                                    trial -> sign * trial.value().orElseThrow()))
                            .toList(),
                    TrialRecord::value);
            values.subList(values.size() / 2, values.size()).forEach(kept::addAll);
        }
        return kept;
    }

    private static ChancePerformance ofPointing(List<TrialRecord> trials) {
        boolean onSphere =
                trials.stream().anyMatch(trial -> trial.pointed().orElseThrow().elevationDeg() != 0);
        List<Vector3> grid = IntStream.range(0, GRID_POINTS)
                .mapToObj(i -> onSphere
                        ? new Direction(
                                i * GOLDEN_ANGLE_DEG, Math.toDegrees(Math.asin((2.0 * i + 1) / GRID_POINTS - 1)))
                        : new Direction((i + 0.5) * 360 / GRID_POINTS, 0))
                .map(Direction::vector)
                .toList();
        double uniform = 0;
        for (List<TrialRecord> same : Groups.by(trials, TrialRecord::target)) {
            Vector3 target = target(same.get(0), onSphere);
            uniform += (double) same.size()
                    * grid.stream().filter(point -> near(target, point)).count()
                    / GRID_POINTS
                    / trials.size();
        }
        BiPredicate<TrialRecord, TrialRecord> right = (asked, answered) ->
                near(target(asked, onSphere), answered.pointed().orElseThrow().vector());
        return compare(
                trials.size(),
                trials.stream().filter(trial -> right.test(trial, trial)).count(),
                chance(trials, uniform, right),
                1);
    }

    /** On a dial only the azimuth can be given. */
    private static Vector3 target(TrialRecord trial, boolean onSphere) {
        Direction target = trial.target().orElseThrow();
        return (onSphere ? target : new Direction(target.azimuthDeg(), 0)).vector();
    }

    /** Front-back reversals are common in good listeners, so both directions are folded to the front. */
    private static boolean near(Vector3 target, Vector3 response) {
        double cosine = Math.abs(target.x() * response.x()) + target.y() * response.y() + target.z() * response.z();
        return cosine >= Math.cos(Math.toRadians(POINTING_TOLERANCE_DEG)) - 1e-9;
    }

    /**
     * A guesser with a favourite answer can beat uniform guessing. So chance is what the subject's own answers score
     * when they are given to other trials, if that is more.
     */
    private static double chance(
            List<TrialRecord> trials, double uniform, BiPredicate<TrialRecord, TrialRecord> right) {
        int count = trials.size();
        int shuffles = Math.min(count, MAX_SHUFFLES);
        long hits = 0;
        for (int i = 0; i < count; i++) {
            for (int shuffle = 0; shuffle < shuffles; shuffle++) {
                hits += right.test(trials.get(i), trials.get((i + shuffle * count / shuffles) % count)) ? 1 : 0;
            }
        }
        double shuffled = (double) hits / count / shuffles;
        return shuffled > MAX_SHUFFLED_RATE ? uniform : Math.max(uniform, shuffled);
    }
}
