package org.tragus.protocols.procedure.constant;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tragus.protocols.procedure.BinaryProcedure;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.stimuli.dsp.RandomStream;

/**
 * The method of constant stimuli: fixed values in random order. The threshold is interpolated in the isotonic
 * regression of the proportions correct (Ayer et al. 1955), so it assumes no shape of the psychometric function.
 *
 * @param values sorted here from the hardest to the easiest
 */
public record ConstantStimuli(Variable variable, List<Double> values, int trialsPerValue, double targetProportion)
        implements ProcedureSettings {
    public ConstantStimuli {
        values = values.stream()
                .sorted(Comparator.comparingDouble(value -> value * variable.easierSign()))
                .toList();
    }

    @Override
    public Procedure begin(RandomStream random) {
        List<Integer> order =
                IntStream.range(0, maxTrials()).mapToObj(i -> i % values.size()).toList();
        return new Run(this, random.shuffled(order), 0, new int[values.size()]);
    }

    @Override
    public int expectedTrials() {
        return maxTrials();
    }

    @Override
    public int maxTrials() {
        return values.size() * trialsPerValue;
    }

    @Override
    public List<Double> finestSteps() {
        return values.stream().sorted().toList();
    }

    @Override
    public Optional<List<Double>> fixedValues() {
        return Optional.of(values);
    }

    @Override
    public String summary() {
        return "constant stimuli";
    }

    private record Run(ConstantStimuli settings, List<Integer> order, int trials, int[] correctCounts)
            implements BinaryProcedure {
        @Override
        public double nextValue() {
            return settings.values.get(order.get(trials));
        }

        @Override
        public Procedure afterResponse(boolean correct) {
            int[] counts = correctCounts.clone();
            counts[order.get(trials)] += correct ? 1 : 0;
            return new Run(settings, order, trials + 1, counts);
        }

        @Override
        public Optional<Threshold> result() {
            return trials < order.size() ? Optional.empty() : Optional.of(settings.threshold(correctCounts));
        }
    }

    private Threshold threshold(int[] correctCounts) {
        double[] proportions = IntStream.range(0, correctCounts.length)
                .mapToDouble(i -> pooled(correctCounts, i))
                .toArray();
        int above = IntStream.range(0, proportions.length)
                .filter(i -> proportions[i] >= targetProportion)
                .findFirst()
                .orElse(0);
        // The criterion was either met at the first value or never met, so nothing can be interpolated.
        if (above == 0) {
            return Threshold.none(Threshold.Status.AT_LIMIT);
        }
        Scale scale = variable.scale();
        double low = scale.toAxis(values.get(above - 1));
        double fraction = (targetProportion - proportions[above - 1]) / (proportions[above] - proportions[above - 1]);
        double value = scale.fromAxis(low + fraction * (scale.toAxis(values.get(above)) - low));
        return new Threshold(
                Threshold.Status.COMPLETE, OptionalDouble.of(value), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The isotonic regression at one value, by the max-min formula of Ayer et al. (1955). */
    private double pooled(int[] correctCounts, int index) {
        return IntStream.rangeClosed(0, index)
                .mapToDouble(from -> IntStream.range(index, correctCounts.length)
                        .mapToDouble(to -> (double) Arrays.stream(correctCounts, from, to + 1)
                                        .sum()
                                / ((to + 1 - from) * trialsPerValue))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }
}
