package org.tragus.protocols.listener;

import static java.lang.StrictMath.asin;

import java.util.List;
import java.util.stream.IntStream;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;

/** A subject who consents, and guesses at everything else. The other subjects that do not listen override some of this. */
class GuessingSubject implements SimulatedSubject {
    final Trial trial;
    final RandomStream random;

    GuessingSubject(Trial trial, RandomStream random) {
        this.trial = trial;
        this.random = random;
    }

    double probabilityCorrect() {
        return trial.task().scorer().orElseThrow().guessRate();
    }

    @Override
    public final int choose(List<String> answers, int expected, DecisionRule rule) {
        int error = random.nextDouble() < probabilityCorrect() ? 0 : 1 + random.nextInt(answers.size() - 1);
        return (expected + error) % answers.size();
    }

    /** The direction is uniform over the sphere. */
    @Override
    public Direction locate(boolean inHorizontalPlane) {
        return new Direction(360 * random.nextDouble(), Math.toDegrees(asin(2 * random.nextDouble() - 1)));
    }

    @Override
    public double quality(int option) {
        return MAX_QUALITY * random.nextDouble();
    }

    @Override
    public List<Integer> mostDifferent(int count) {
        return random.shuffled(IntStream.range(0, trial.clips().size()).boxed().toList())
                .subList(0, count);
    }

    @Override
    public int adjust(AdjustedVariable control) {
        return random.nextInt(control.steps() + 1);
    }

    @Override
    public boolean consents() {
        return true;
    }
}
