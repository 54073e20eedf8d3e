package org.tragus.protocols.task;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.Stimulus;

/**
 * What a paradigm is given to draw one run's trials from.
 *
 * @param number the run's number in the session, from 1
 * @param conditions the conditions that meet in the run, as its {@link RunDesign} groups them
 * @param order arranges the conditions' indices in the block's order
 * @param mirrors whether each trial is put left or right at random
 */
public record RunContext(
        long seed,
        int number,
        List<ConditionStimuli> conditions,
        Function<RandomStream, List<Integer>> order,
        boolean mirrors) {
    /** A random stream for one purpose in one trial. */
    public RandomStream random(String purpose, int trial) {
        return RandomStream.of(seed, purpose, trial);
    }

    /** A random stream for one purpose in the whole run. */
    public RandomStream runRandom(String purpose) {
        return RandomStream.of(seed, purpose, number);
    }

    public boolean isMirrored(int trial) {
        return mirrors && random("mirror", trial).nextDouble() < 0.5;
    }

    /** A stimulus of the run's first condition, on the side that the trial is put. */
    public Stimulus stimulus(int trial, Role role, double value) {
        return placed(trial, conditions.get(0).of(role, value));
    }

    /** All of a trial's clips get the same noise, so that only their stimuli differ. */
    public Clip clip(int trial, Supplier<List<Stimulus>> intervals, double gapSeconds) {
        return new Clip(intervals, gapSeconds, random("noise", trial).nextLong());
    }

    /** A clip of one interval, on the side that the trial is put. */
    public Clip singleInterval(int trial, Supplier<Stimulus> stimulus) {
        return clip(trial, () -> List.of(placed(trial, stimulus.get())), 0);
    }

    private Stimulus placed(int trial, Stimulus stimulus) {
        return isMirrored(trial) ? stimulus.from(stimulus.direction().mirrored()) : stimulus;
    }
}
