package org.tragus.protocols.procedure;

import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tragus.stimuli.dsp.RandomStream;

/**
 * An up-down staircase with PSYLAB's rules. The next step size is taken at each turn from easier to harder, and used
 * for that very move. The measurement begins with the trial after the last size is taken.
 *
 * @param steps on the variable's scale, so in decades on a log scale
 * @param reversals how many, of both kinds, the measurement lasts
 */
public record Staircase(
        Variable variable, UpDownRule rule, List<Double> steps, int reversals, Estimate estimate, int maxTrials)
        implements ProcedureSettings {
    /** A track that a bound stops so many times in a row is stuck. */
    private static final int STUCK_MOVES = 6;

    /** {@code MEDIAN_OF_LEVELS} is PSYLAB's: every level of the measurement, and the one that would have come next. */
    public enum Estimate {
        MEDIAN_OF_REVERSALS,
        MEAN_OF_REVERSALS,
        MEDIAN_OF_LEVELS
    }

    public Staircase {
        steps = List.copyOf(steps);
    }

    /** The step sizes from halving. One within a thousandth of the last is the last: decimals rarely halve exactly. */
    public static List<Double> halving(double first, double last) {
        return DoubleStream.concat(
                        DoubleStream.iterate(first, step -> step > last * 1.001, step -> step / 2),
                        DoubleStream.of(last))
                .boxed()
                .toList();
    }

    @Override
    public Procedure begin(RandomStream random) {
        return new Track(this, variable.start(), 0, new Movement(0, 0, 0), 0, List.of(), List.of());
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
     * @param heading of the last move: 1 easier, -1 harder, 0 before the first
     * @param stopped how many moves in a row a bound has stopped
     */
    private record Movement(int heading, int stepIndex, int stopped) {}

    /** {@code streak} counts right answers in a row since the last move, or wrong ones below zero. */
    private record Track(
            Staircase settings,
            double nextValue,
            int streak,
            Movement movement,
            int trials,
            List<Double> levels,
            List<Double> turns)
            implements BinaryProcedure {
        @Override
        public Procedure afterResponse(boolean correct) {
            boolean measuring = movement.stepIndex() == settings.steps.size() - 1;
            List<Double> newLevels = measuring ? with(levels, nextValue) : levels;
            int run = correct ? Math.max(streak, 0) + 1 : Math.min(streak, 0) - 1;
            if (run < settings.rule.down() && -run < settings.rule.up()) {
                return new Track(settings, nextValue, run, movement, trials + 1, newLevels, turns);
            }
            int heading = correct ? -1 : 1;
            boolean reversal = heading == -movement.heading();
            int stepIndex = movement.stepIndex() + (reversal && correct && !measuring ? 1 : 0);
            double step = settings.steps.get(stepIndex) * (correct ? 1 : settings.rule.upFactor());
            Variable variable = settings.variable;
            double next = variable.bounded(variable.scale()
                    .fromAxis(variable.scale().toAxis(nextValue) + heading * variable.easierSign() * step));
            Movement moved = new Movement(heading, stepIndex, next == nextValue ? movement.stopped() + 1 : 0);
            return new Track(
                    settings,
                    next,
                    0,
                    moved,
                    trials + 1,
                    newLevels,
                    reversal && measuring ? with(turns, nextValue) : turns);
        }

        @Override
        public Optional<Threshold> result() {
            if (turns.size() >= settings.reversals) {
                return Optional.of(estimate());
            }
            if (movement.stopped() >= STUCK_MOVES) {
                return Optional.of(Threshold.none(Threshold.Status.AT_LIMIT));
            }
            if (trials >= settings.maxTrials) {
                return Optional.of(Threshold.none(
                        movement.stopped() > 0 ? Threshold.Status.AT_LIMIT : Threshold.Status.NOT_CONVERGED));
            }
            return Optional.empty();
        }

        private Threshold estimate() {
            Variable variable = settings.variable;
            List<Double> used = settings.estimate == Estimate.MEDIAN_OF_LEVELS ? with(levels, nextValue) : turns;
            DescriptiveStatistics values = new DescriptiveStatistics(
                    used.stream().mapToDouble(value -> value).toArray());
            DescriptiveStatistics onScale = new DescriptiveStatistics(
                    used.stream().mapToDouble(variable.scale()::toAxis).toArray());
            double value = variable.scale()
                    .fromAxis(
                            settings.estimate == Estimate.MEAN_OF_REVERSALS
                                    ? onScale.getMean()
                                    : onScale.getPercentile(50));
            // When every other turn is at a bound, the bound has shaped the estimate as much as the listener has.
            if (variable.atBound(value)
                    || 2 * turns.stream().filter(variable::atBound).count() >= turns.size()) {
                return Threshold.none(Threshold.Status.AT_LIMIT);
            }
            return new Threshold(
                    Threshold.Status.COMPLETE,
                    OptionalDouble.of(value),
                    values.getN() > 1 ? OptionalDouble.of(values.getStandardDeviation()) : OptionalDouble.empty(),
                    variable.scale() == Scale.LOG && onScale.getN() > 1
                            ? OptionalDouble.of(onScale.getStandardDeviation())
                            : OptionalDouble.empty());
        }

        private static List<Double> with(List<Double> values, double last) {
            List<Double> longer = new ArrayList<>(values);
            longer.add(last);
            return longer;
        }
    }
}
