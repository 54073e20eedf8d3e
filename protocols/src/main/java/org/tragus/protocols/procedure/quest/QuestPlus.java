package org.tragus.protocols.procedure.quest;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
 * QUEST+ (Watson 2017): presents the value that is expected to leave the least entropy in a posterior over threshold,
 * slope and lapse rate. Values and thresholds share one grid from the variable's lower bound to its upper.
 */
public final class QuestPlus implements ProcedureSettings {
    private static final long MAX_TABLE_CELLS = 1_000_000;

    /** A plan may hold hundreds of these settings, and only those that are running need their tables. */
    private static final Cache<QuestPlus, Hypotheses> TABLES = Caffeine.newBuilder()
            .executor(Runnable::run)
            .weakKeys()
            .softValues()
            .build();

    private final Variable variable;
    private final List<PsychometricFunction> functions;
    private final double[] offsets;
    private final double[] grid;
    private final Posterior initial;
    private final StopRule stop;

    /**
     * Sets up the grid. Without a criterion, the threshold is the function's own location parameter.
     *
     * @param functions one for each pair of slope and lapse rate, all equally likely
     * @param grain the grid's greatest step, on the variable's scale
     * @param priorSd the SD of a normal prior around the start, on the variable's scale; without it the prior is flat
     */
    public QuestPlus(
            Variable variable,
            List<PsychometricFunction> functions,
            OptionalDouble criterion,
            double grain,
            OptionalDouble priorSd,
            StopRule stop) {
        Scale scale = variable.scale();
        double low = scale.toAxis(variable.min());
        double width = scale.toAxis(variable.max()) - low;
        double steps = Math.ceil(width / grain - 1e-9);
        double cells = (steps + 1) * (steps + 1) * functions.size();
        BadInputException.require(steps >= 4, "the grain leaves fewer than 5 values between min and max");
        BadInputException.require(
                cells <= MAX_TABLE_CELLS,
                "values x thresholds x slopes x lapses is {}, and the limit is {}; use a coarser grain",
                cells,
                MAX_TABLE_CELLS);
        BadInputException.require(
                functions.get(0).shape() == PsychometricFunction.Shape.NORMAL
                        || variable.min() >= 0
                        || variable.isLevel(),
                "the Weibull function works on ratios of values, so min cannot be below zero");
        this.variable = variable;
        this.functions = List.copyOf(functions);
        this.stop = stop;
        offsets = functions.stream()
                .mapToDouble(function -> criterion.isPresent() ? function.inverse(criterion.getAsDouble()) : 0)
                .toArray();
        grid = IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(i -> low + width * i / steps)
                .toArray();
        double[] positions = IntStream.range(0, grid.length * functions.size())
                .mapToDouble(i -> grid[i / functions.size()])
                .toArray();
        double centre = scale.toAxis(variable.start());
        double sd = priorSd.orElse(Double.POSITIVE_INFINITY);
        BadInputException.require(sd >= grain / 2, "prior-sd is narrower than the grain can show");
        initial = Posterior.normalised(
                positions,
                DoubleStream.of(positions)
                        .map(at -> exp(-0.5 * pow((at - centre) / sd, 2)))
                        .toArray());
    }

    @Override
    public Variable variable() {
        return variable;
    }

    @Override
    public Procedure begin(RandomStream random) {
        return new Run(this, initial, table().best(initial), 0, 0);
    }

    @Override
    public double targetProportion() {
        return IntStream.range(0, offsets.length)
                .mapToDouble(i -> functions.get(i).probability(offsets[i]))
                .average()
                .orElseThrow();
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
        return variable.around(grid[1] - grid[0]);
    }

    @Override
    public String summary() {
        return "QUEST+";
    }

    private record Run(QuestPlus settings, Posterior posterior, int next, int trials, int correctCount)
            implements BinaryProcedure {
        @Override
        public double nextValue() {
            return settings.valueAt(next);
        }

        @Override
        public Procedure afterResponse(boolean correct) {
            Hypotheses table = settings.table();
            Posterior updated = table.update(posterior, next, correct);
            return new Run(settings, updated, table.best(updated), trials + 1, correctCount + (correct ? 1 : 0));
        }

        @Override
        public Optional<Threshold> result() {
            if (!settings.stop.reached(trials, posterior)) {
                return Optional.empty();
            }
            Posterior thresholds = settings.thresholdMarginal(posterior);
            Scale scale = settings.variable.scale();
            Threshold.Status status = settings.stop.status(
                    thresholds.peaksAtAnEnd(),
                    thresholds,
                    trials,
                    correctCount,
                    settings.functions.get(0).guess());
            return Optional.of(thresholds.threshold(status, scale.fromAxis(thresholds.mean()), scale));
        }
    }

    private double valueAt(int index) {
        return variable.bounded(variable.scale().fromAxis(grid[index]));
    }

    private Posterior thresholdMarginal(Posterior posterior) {
        double[] sums = new double[grid.length];
        for (int i = 0; i < posterior.weights().length; i++) {
            sums[i / functions.size()] += posterior.weights()[i];
        }
        return new Posterior(grid, sums);
    }

    private Hypotheses table() {
        return TABLES.get(
                this,
                key -> new Hypotheses(IntStream.range(0, grid.length)
                        .mapToObj(this::probabilitiesAt)
                        .toArray(double[][]::new)));
    }

    private double[] probabilitiesAt(int value) {
        double[] probabilities = new double[grid.length * functions.size()];
        for (int threshold = 0; threshold < grid.length; threshold++) {
            double easier = functions.get(0).shape() == PsychometricFunction.Shape.WEIBULL
                    ? variable.decadesEasier(valueAt(value), valueAt(threshold))
                    : variable.easierSign() * (grid[value] - grid[threshold]);
            for (int i = 0; i < functions.size(); i++) {
                probabilities[threshold * functions.size() + i] =
                        functions.get(i).probability(easier + offsets[i]);
            }
        }
        return probabilities;
    }
}
