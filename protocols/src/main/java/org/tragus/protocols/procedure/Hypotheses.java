package org.tragus.protocols.procedure;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** QUEST+'s table: the chance of a right answer at each value, under each hypothesis about the listener. */
final class Hypotheses {
    private final double[][] chances;
    private final double[][] entropies;

    /** {@code chances} has a row for each value that may be presented, and a column for each hypothesis. */
    Hypotheses(double[][] chances) {
        this.chances = chances;
        entropies = Stream.of(chances)
                .map(row -> DoubleStream.of(row).map(Entropy::ofAnswer).toArray())
                .toArray(double[][]::new);
    }

    /** How far an answer at this value is expected to lower the posterior's entropy: their mutual information. */
    double information(int value, Posterior posterior) {
        double[] weights = posterior.weights();
        double chance = 0;
        double entropy = 0;
        for (int i = 0; i < weights.length; i++) {
            chance += weights[i] * chances[value][i];
            entropy += weights[i] * entropies[value][i];
        }
        return Entropy.ofAnswer(chance) - entropy;
    }

    /** The first of the values that tell most. */
    int best(Posterior posterior) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int value = 0; value < chances.length; value++) {
            double information = information(value, posterior);
            if (information > most) {
                most = information;
                best = value;
            }
        }
        return best;
    }

    Posterior update(Posterior posterior, int value, boolean correct) {
        return posterior.times(i -> correct ? chances[value][i] : 1 - chances[value][i]);
    }
}
