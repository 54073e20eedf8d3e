package org.tragus.protocols.session;

import java.util.List;
import java.util.function.Supplier;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.Stimulus;

/** The random draws that every kind of run makes. */
record TrialDraws(Run run, long seed) {
    RandomStream of(String purpose, int trial) {
        return RandomStream.of(seed, purpose, trial);
    }

    /** The same for all of the run's trials. */
    RandomStream ofRun(String purpose) {
        return RandomStream.of(seed, purpose, run.number());
    }

    boolean mirrored(int trial) {
        return run.block().delivery().mirrored() && of("mirror", trial).nextDouble() < 0.5;
    }

    /** On the side that the trial was put. */
    Stimulus placed(int trial, Stimulus stimulus) {
        return mirrored(trial) ? stimulus.from(stimulus.direction().mirrored()) : stimulus;
    }

    /** All of a trial's clips get the same noise, so that only their stimuli differ. */
    Trial.Clip clip(int trial, Supplier<List<Stimulus>> intervals, double gapSeconds) {
        return new Trial.Clip(intervals, gapSeconds, of("noise", trial).nextLong());
    }

    Trial.Clip single(int trial, Supplier<Stimulus> stimulus) {
        return clip(trial, () -> List.of(placed(trial, stimulus.get())), 0);
    }
}
