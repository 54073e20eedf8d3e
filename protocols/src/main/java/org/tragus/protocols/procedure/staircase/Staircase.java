package org.tragus.protocols.procedure.staircase;

import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tragus.protocols.procedure.BinaryProcedure;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.stimuli.dsp.RandomStream;

/**
 * A transformed up-down staircase (Levitt 1971) with the rules of PSYLAB 2.9. The next step size is taken at each
 * reversal from easier to harder, and used for that very move. The measurement phase begins with the trial after the
 * last size is taken.
 *
 * @param steps the step sizes on the variable's scale, so in decades on a log scale
 * @param reversals the number of reversals, in either direction, that ends the measurement phase
 */
public record Staircase(
        Variable variable, UpDownRule rule, List<Double> steps, int reversals, Estimate estimate, int maxTrials)
        implements ProcedureSettings {
    /** A track is stuck once a bound has blocked this many moves in a row. */
    private static final int MAX_BLOCKED_MOVES = 6;

    /** {@code MEDIAN_OF_LEVELS} is PSYLAB's: every level of the measurement, and the one that would have come next. */
    public enum Estimate {
        MEDIAN_OF_REVERSALS,
        MEAN_OF_REVERSALS,
        MEDIAN_OF_LEVELS
    }

    public Staircase {
        steps = List.copyOf(steps);
    }

    /**
     * Halves the step from the first size down to the last. A size within 0.1 % of the last counts as the last, because
     * decimals rarely halve exactly.
     */
    public static List<Double> halving(double first, double last) {
        return DoubleStream.concat(
                        DoubleStream.iterate(first, step -> step > last * 1.001, step -> step / 2),
                        DoubleStream.of(last))
                .boxed()
                .toList();
    }

    @Override
    public Procedure begin(RandomStream random) {
        return new Run(this, variable.start(), 0, new Movement(0, 0, 0), 0, List.of(), List.of());
    }

    @Override
    public double targetProportion() {
        return rule.targetProportion();
    }

    @Override
    public int expectedTrials() {
        double perReversal = (rule.down() + rule.up()) * (1 + Math.abs(log(rule.upFactor())) / 4);
        return (int) Math.min(maxTrials, Math.round((reversals + 2 * (steps.size() - 1)) * perReversal));
    }

    @Override
    public List<Double> finestSteps() {
        return variable.around(steps.get(steps.size() - 1));
    }

    @Override
    public String summary() {
        return (rule.upFactor() == 1 ? "" : "weighted ") + rule.down() + "-down " + rule.up() + "-up staircase";
    }

    /**
     * How the track has been moving.
     *
     * @param direction that of the last move: 1 toward easier, -1 toward harder, and 0 before the first
     * @param blockedMoves the number of moves in a row that a bound has blocked
     */
    private record Movement(int direction, int stepIndex, int blockedMoves) {}

    /** {@code streak} counts correct responses in a row since the last move, or wrong ones as a negative number. */
    private record Run(
            Staircase settings,
            double nextValue,
            int streak,
            Movement movement,
            int trials,
            List<Double> levels,
            List<Double> reversalLevels)
            implements BinaryProcedure {
        @Override
        public Procedure afterResponse(boolean correct) {
            boolean measuring = movement.stepIndex() == settings.steps.size() - 1;
            List<Double> newLevels = measuring ? appended(levels, nextValue) : levels;
            int newStreak = correct ? Math.max(streak, 0) + 1 : Math.min(streak, 0) - 1;
            if (newStreak < settings.rule.down() && -newStreak < settings.rule.up()) {
                return new Run(settings, nextValue, newStreak, movement, trials + 1, newLevels, reversalLevels);
            }
            int direction = correct ? -1 : 1;
            boolean reversal = direction == -movement.direction();
            int stepIndex = movement.stepIndex() + (reversal && correct && !measuring ? 1 : 0);
            double step = settings.steps.get(stepIndex) * (correct ? 1 : settings.rule.upFactor());
            Variable variable = settings.variable;
            double next = variable.bounded(variable.scale()
                    .fromAxis(variable.scale().toAxis(nextValue) + direction * variable.easierSign() * step));
            Movement moved = new Movement(direction, stepIndex, next == nextValue ? movement.blockedMoves() + 1 : 0);
            return new Run(
                    settings,
                    next,
                    0,
                    moved,
                    trials + 1,
                    newLevels,
                    reversal && measuring ? appended(reversalLevels, nextValue) : reversalLevels);
        }

        @Override
        public Optional<Threshold> result() {
            if (reversalLevels.size() >= settings.reversals) {
                return Optional.of(estimate());
            }
            if (movement.blockedMoves() >= MAX_BLOCKED_MOVES) {
                return Optional.of(Threshold.none(Threshold.Status.AT_LIMIT));
            }
            if (trials >= settings.maxTrials) {
                return Optional.of(Threshold.none(
                        movement.blockedMoves() > 0 ? Threshold.Status.AT_LIMIT : Threshold.Status.NOT_CONVERGED));
            }
            return Optional.empty();
        }

        private Threshold estimate() {
            Variable variable = settings.variable;
            List<Double> used =
                    settings.estimate == Estimate.MEDIAN_OF_LEVELS ? appended(levels, nextValue) : reversalLevels;
            Threshold threshold = Threshold.summarising(
                    used,
                    variable.scale(),
                    Threshold.Status.COMPLETE,
                    settings.estimate == Estimate.MEAN_OF_REVERSALS
                            ? DescriptiveStatistics::getMean
                            : onScale -> onScale.getPercentile(50));
            return variable.atBound(threshold.value().orElseThrow()) || variable.halfAtBound(reversalLevels)
                    ? Threshold.none(Threshold.Status.AT_LIMIT)
                    : threshold;
        }

        private static List<Double> appended(List<Double> values, double last) {
            List<Double> longer = new ArrayList<>(values);
            longer.add(last);
            return longer;
        }
    }
}
