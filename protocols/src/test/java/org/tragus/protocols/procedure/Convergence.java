package org.tragus.protocols.procedure;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.RandomStream;

/**
 * Runs procedures against a simulated listener who is written out here, apart from the product's: a Weibull function of
 * slope 3 with 2 % blind answers. {@link #main} prints the table in docs/procedures.md.
 */
final class Convergence {
    private static final String BOUNDS = "min: 1 us, max: 1000 us, ";
    private static final String STAIRS =
            "type: staircase, scale: log, start: 160 us, steps: [2, 1.41, 1.19], max-trials: 5000, " + BOUNDS;

    /** A procedure with its length left open, and three lengths for the table. */
    record Candidate(String name, String task, String settings, List<Integer> lengths) {
        ProcedureSettings method(int length) {
            return Drafts.method(Drafts.parse(Drafts.with("type: " + task, settings + length)));
        }

        double guess() {
            return task.equals("oddity") ? 1 / 3.0 : 0.5;
        }

        @Override
        public String toString() {
            return name + ", " + (task.equals("oddity") ? 3 : 2) + "-AFC";
        }
    }

    /** {@code decades} is the estimate over the truth, and {@code correct} the listener's true chance at the estimate. */
    record Tally(DescriptiveStatistics decades, DescriptiveStatistics correct, double trials, double incomplete) {}

    private Convergence() {}

    static List<Candidate> candidates() {
        List<Integer> trials = List.of(20, 40, 80);
        String quest = "type: quest, start: 100 us, slope: 3, " + BOUNDS;
        return List.of(
                new Candidate("QUEST, log", "interval", quest + "prior-sd: 0.5, trials: ", trials),
                new Candidate("QUEST, linear", "interval", quest + "scale: linear, prior-sd: 100 us, trials: ", trials),
                new Candidate("QUEST, log", "oddity", quest + "prior-sd: 0.5, trials: ", trials),
                new Candidate(
                        "QUEST+, slope unknown",
                        "interval",
                        "type: quest-plus, start: 100 us, prior-sd: 0.5, slope: [1.5, 3, 6], criterion: 0.75, " + BOUNDS
                                + "trials: ",
                        trials),
                new Candidate("1-down 1-up", "oddity", STAIRS + "reversals: ", List.of(6, 16, 40)),
                new Candidate("2-down 1-up", "interval", STAIRS + "down: 2, reversals: ", List.of(4, 8, 20)),
                new Candidate("2-down 1-up", "oddity", STAIRS + "down: 2, reversals: ", List.of(4, 8, 20)),
                new Candidate("3-down 1-up", "interval", STAIRS + "down: 3, reversals: ", List.of(2, 6, 14)),
                new Candidate("3-down 2-up", "oddity", STAIRS + "down: 3, up: 2, reversals: ", List.of(2, 6, 12)),
                new Candidate(
                        "Weighted up-down",
                        "interval",
                        STAIRS + "criterion: 0.75, estimate: median-of-levels, reversals: ",
                        List.of(4, 12, 28)),
                new Candidate(
                        "Constant stimuli",
                        "interval",
                        "type: constant-stimuli, scale: log, values: [14 us, 24 us, 40 us, 67 us, 113 us], trials-per-value: ",
                        List.of(4, 8, 16)));
    }

    static Tally tally(Candidate candidate, int length, int runs) {
        ProcedureSettings method = candidate.method(length);
        double guess = candidate.guess();
        double atAim = -Math.log(1 - (method.targetProportion() - guess) / (0.98 * (1 - guess)));
        Random random = new Random(1);
        Tally tally = new Tally(new DescriptiveStatistics(), new DescriptiveStatistics(), 0, 0);
        int trials = 0;
        for (int i = 0; i < runs; i++) {
            // The truth varies from 28 to 57 us, so that no grid or step happens to fit it.
            double truth = 40 * Math.pow(2, random.nextDouble() - 0.5);
            DoubleUnaryOperator chance =
                    value -> guess + 0.98 * (1 - guess) * (1 - Math.exp(-atAim * Math.pow(value / truth, 3)));
            Procedure run = method.begin(new RandomStream(i));
            for (; run.result().isEmpty(); trials++) {
                run = run.after(Observation.of(random.nextDouble() < chance.applyAsDouble(run.nextValue())));
            }
            Threshold threshold = run.result().orElseThrow();
            if (threshold.status() == Threshold.Status.COMPLETE) {
                tally.decades().addValue(Math.log10(threshold.value().orElseThrow() / truth));
                tally.correct().addValue(chance.applyAsDouble(threshold.value().orElseThrow()));
            }
        }
        return new Tally(
                tally.decades(),
                tally.correct(),
                (double) trials / runs,
                1 - (double) tally.decades().getN() / runs);
    }

    public static void main(String[] arguments) {
        System.out.println(
                "| Procedure | Aim | Trials | Reached | Bias | Spread | No threshold |\n|---|---|---|---|---|---|---|");
        for (Candidate candidate : candidates()) {
            for (int length : candidate.lengths()) {
                Tally tally = tally(candidate, length, 2000);
                boolean first = length == candidate.lengths().get(0);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %.0f | %.1f %% | %+.0f %% | %.0f %% | %.1f %% |%n",
                        first ? candidate : "",
                        first
                                ? String.format(
                                        Locale.ROOT,
                                        "%.1f %%",
                                        100 * candidate.method(length).targetProportion())
                                : "",
                        tally.trials(),
                        100 * tally.correct().getPercentile(50),
                        100 * (Math.pow(10, tally.decades().getMean()) - 1),
                        100 * (Math.pow(10, tally.decades().getStandardDeviation()) - 1),
                        100 * tally.incomplete());
            }
        }
    }
}
