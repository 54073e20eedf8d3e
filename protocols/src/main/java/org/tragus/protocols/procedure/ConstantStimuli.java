package org.tragus.protocols.procedure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.RandomStream;

/**
 * Fixed values in random order. The threshold is read off the proportions correct, after pooling neighbours until they
 * rise steadily (Ayer et al. 1955), so it assumes no shape of the psychometric function.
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

    private record Run(ConstantStimuli method, List<Integer> order, int trials, int[] correct)
            implements BinaryProcedure {
        @Override
        public double nextValue() {
            return method.values.get(order.get(trials));
        }

        @Override
        public Procedure afterResponse(boolean right) {
            int[] counts = correct.clone();
            counts[order.get(trials)] += right ? 1 : 0;
            return new Run(method, order, trials + 1, counts);
        }

        @Override
        public Optional<Threshold> result() {
            return trials < order.size() ? Optional.empty() : Optional.of(method.threshold(correct));
        }
    }

    private Threshold threshold(int[] correct) {
        double[] rising = IntStream.range(0, correct.length)
                .mapToDouble(i -> pooled(correct, i))
                .toArray();
        int above = IntStream.range(0, rising.length)
                .filter(i -> rising[i] >= targetProportion)
                .findFirst()
                .orElse(0);
        if (above == 0) {
            return Threshold.none(Threshold.Status.AT_LIMIT);
        }
        Scale scale = variable.scale();
        double low = scale.toAxis(values.get(above - 1));
        double share = (targetProportion - rising[above - 1]) / (rising[above] - rising[above - 1]);
        double value = scale.fromAxis(low + share * (scale.toAxis(values.get(above)) - low));
        return new Threshold(
                Threshold.Status.COMPLETE, OptionalDouble.of(value), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The isotonic regression at one value, by its max-min formula. */
    private double pooled(int[] correct, int index) {
        return IntStream.rangeClosed(0, index)
                .mapToDouble(from -> IntStream.range(index, correct.length)
                        .mapToDouble(to ->
                                (double) Arrays.stream(correct, from, to + 1).sum()
                                        / ((to + 1 - from) * trialsPerValue))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }
}
