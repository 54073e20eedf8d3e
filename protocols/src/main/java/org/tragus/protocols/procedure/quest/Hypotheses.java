package org.tragus.protocols.procedure.quest;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** QUEST+'s likelihood table: the probability of a correct response at each value, under each hypothesis. */
final class Hypotheses {
    private final double[][] probabilities;
    private final double[][] entropies;

    /** {@code probabilities} has a row for each value that may be presented, and a column for each hypothesis. */
    Hypotheses(double[][] probabilities) {
        this.probabilities = probabilities;
        entropies = Stream.of(probabilities)
                .map(row -> DoubleStream.of(row).map(Entropy::ofAnswer).toArray())
                .toArray(double[][]::new);
    }

    /** The mutual information of a response at this value and the hypotheses: the expected drop in entropy. */
    double information(int valueIndex, Posterior posterior) {
        double[] weights = posterior.weights();
        double probability = 0;
        double entropy = 0;
        for (int i = 0; i < weights.length; i++) {
            probability += weights[i] * probabilities[valueIndex][i];
            entropy += weights[i] * entropies[valueIndex][i];
        }
        return Entropy.ofAnswer(probability) - entropy;
    }

    /** The index of the most informative value, and of the first one if several tie. */
    int best(Posterior posterior) {
        int best = 0;
        double maxInformation = Double.NEGATIVE_INFINITY;
        for (int valueIndex = 0; valueIndex < probabilities.length; valueIndex++) {
            double information = information(valueIndex, posterior);
            if (information > maxInformation) {
                maxInformation = information;
                best = valueIndex;
            }
        }
        return best;
    }

    Posterior update(Posterior posterior, int valueIndex, boolean correct) {
        return posterior.times(i -> correct ? probabilities[valueIndex][i] : 1 - probabilities[valueIndex][i]);
    }
}
