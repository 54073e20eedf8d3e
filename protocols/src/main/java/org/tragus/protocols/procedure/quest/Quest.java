package org.tragus.protocols.procedure.quest;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.tragus.protocols.procedure.BinaryProcedure;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.PsychometricFunction;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;

/**
 * QUEST (Watson and Pelli 1983). On a log scale it follows Psychtoolbox's grid, table and rounding. On a linear scale
 * the prior is normal in the value and cut at zero, and the Weibull function acts on log10(value / threshold).
 */
public final class Quest implements ProcedureSettings {
    private static final int MAX_GRID_POINTS = 20_001;
    /** The product of two powers of ten up to this exponent is still finite. */
    private static final double MAX_EXPONENT = 150;
    /** So far from the threshold, the function is taken to be at its floor or its ceiling. */
    private static final double LINEAR_REACH_DECADES = 5;

    /** The prior's standard deviation, and the step and full width of the grid, all on the variable's scale. */
    public record Prior(double sd, double grain, double range) {}

    /** A way to take one value from a run. {@code QUANTILE} is the one that Pelli (1987) found most informative. */
    public enum Statistic {
        MEAN,
        MODE,
        MEDIAN,
        QUANTILE,
        LAST_VALUE
    }

    private final Variable variable;
    private final PsychometricFunction function;
    private final double criterion;
    private final Statistic placement;
    private final Statistic estimate;
    private final StopRule stop;
    private final double grain;
    private final int steps;
    private final double offset;
    private final Posterior initial;
    private final double[] thresholdFactors;

    public Quest(
            Variable variable,
            PsychometricFunction function,
            double criterion,
            Prior prior,
            Statistic placement,
            Statistic estimate,
            StopRule stop) {
        BadInputException.require(
                prior.range() / prior.grain() >= 4 && prior.range() / prior.grain() < MAX_GRID_POINTS,
                "range over grain gives {} grid points, and must give from 5 to {}",
                prior.range() / prior.grain() + 1,
                MAX_GRID_POINTS);
        BadInputException.require(
                variable.min() >= 0 || variable.isLevel(),
                "QUEST works on ratios of values, so min cannot be below zero");
        this.variable = variable;
        this.function = function;
        this.criterion = criterion;
        this.placement = placement;
        this.estimate = estimate;
        this.stop = stop;
        grain = prior.grain();
        steps = 2 * (int) Math.ceil(prior.range() / grain / 2);
        offset = variable.scale() == Scale.LOG ? tabulatedOffset() : function.inverse(criterion);
        double centre = variable.scale().toAxis(variable.start());
        int[] grid = IntStream.rangeClosed(-steps / 2, steps / 2)
                .filter(i -> variable.scale() == Scale.LOG || variable.isLevel() || centre + i * grain > 1e-9 * grain)
                .toArray();
        thresholdFactors = IntStream.of(grid)
                .mapToDouble(i -> factor(
                        variable.scale() == Scale.LOG
                                ? -variable.easierSign() * i * grain
                                : -variable.decadesEasier(centre + i * grain, reference())))
                .toArray();
        initial = Posterior.normalised(
                IntStream.of(grid).mapToDouble(i -> centre + i * grain).toArray(),
                IntStream.of(grid)
                        .mapToDouble(i -> exp(-0.5 * pow(i * grain / prior.sd(), 2)))
                        .toArray());
    }

    @Override
    public Variable variable() {
        return variable;
    }

    @Override
    public Procedure begin(RandomStream random) {
        return new Run(this, initial, variable.start(), variable.start(), 0, 0);
    }

    @Override
    public double targetProportion() {
        return criterion;
    }

    @Override
    public int expectedTrials() {
        return stop.trials();
    }

    @Override
    public int maxTrials() {
        return stop.trials();
    }

    @Override
    public List<Double> finestSteps() {
        return variable.around(grain);
    }

    @Override
    public String summary() {
        return "QUEST";
    }

    record Run(Quest quest, Posterior posterior, double nextValue, double lastValue, int trials, int correctCount)
            implements BinaryProcedure {
        @Override
        public Run afterResponse(boolean correct) {
            Posterior updated = quest.update(posterior, nextValue, correct);
            double next = quest.variable.bounded(quest.valueOf(quest.placement, updated, nextValue));
            return new Run(quest, updated, next, nextValue, trials + 1, correctCount + (correct ? 1 : 0));
        }

        @Override
        public Optional<Threshold> result() {
            if (!quest.stop.reached(trials, posterior)) {
                return Optional.empty();
            }
            double value = quest.valueOf(quest.estimate, posterior, lastValue);
            boolean atLimit = quest.variable.atBound(value) || posterior.peaksAtAnEnd();
            Threshold.Status status =
                    quest.stop.status(atLimit, posterior, trials, correctCount, quest.function.guess());
            return Optional.of(posterior.threshold(status, value, quest.variable.scale()));
        }
    }

    /**
     * Applies Bayes' rule. The term 10^(slope u) is split into a factor of the value and a tabulated factor of the
     * threshold, so that each grid point costs one exponential.
     */
    private Posterior update(Posterior posterior, double presented, boolean correct) {
        double easier = variable.decadesEasier(presented, reference());
        if (variable.scale() == Scale.LOG) {
            double rounded = Math.min(steps / 2.0, Math.floor(Math.abs(easier) / grain + 0.5));
            easier = Math.copySign(rounded * grain, easier);
        }
        double valueFactor = factor(easier + offset);
        return posterior.times(i -> {
            double probability = function.probabilityGivenMiss(FastMath.exp(-valueFactor * thresholdFactors[i]));
            return correct ? probability : 1 - probability;
        });
    }

    private double factor(double decades) {
        return pow(10, Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, function.slope() * decades)));
    }

    /** The origin from which both values and thresholds are measured in decades. */
    private double reference() {
        return variable.start() > 0 || variable.isLevel() ? variable.start() : variable.max();
    }

    double valueOf(Statistic statistic, Posterior posterior, double lastValue) {
        Scale scale = variable.scale();
        return switch (statistic) {
            case MEAN -> scale.fromAxis(posterior.mean());
            case MODE -> scale.fromAxis(posterior.mode());
            case MEDIAN -> scale.fromAxis(posterior.quantile(0.5));
            case QUANTILE -> scale.fromAxis(posterior.quantile(quantileOrder()));
            case LAST_VALUE -> lastValue;
        };
    }

    /** Psychtoolbox interpolates the criterion in its table of the function, which differs slightly from solving. */
    private double tabulatedOffset() {
        double below = Math.floor(function.inverse(criterion) / grain) * grain;
        double low = function.probability(below);
        return below + grain * (criterion - low) / (function.probability(below + grain) - low);
    }

    /** The most informative quantile (Pelli 1987), computed as Psychtoolbox does. */
    private double quantileOrder() {
        double reach = variable.scale() == Scale.LOG ? steps * grain : LINEAR_REACH_DECADES;
        double low = function.probability(offset - reach);
        double high = function.probability(offset + reach);
        double best = 1 / (1 + exp((Entropy.ofAnswer(low) - Entropy.ofAnswer(high)) / (low - high)));
        double order = (best - low) / (high - low);
        return variable.easierSign() > 0 ? order : 1 - order;
    }
}
