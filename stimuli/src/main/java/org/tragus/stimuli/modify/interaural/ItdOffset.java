package org.tragus.stimuli.modify.interaural;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Adds to the ITD: a positive offset moves the sound toward the left. */
public record ItdOffset(double seconds) implements Modification {
    private static final double MAX_SECONDS = 0.02;

    public ItdOffset {
        requireUsable(seconds);
    }

    static void requireUsable(double seconds) {
        BadInputException.require(
                Math.abs(seconds) <= MAX_SECONDS, "an ITD can change by at most 20 ms, not by {} ms", seconds * 1000);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        return hrtf.at(direction).withItdChange(seconds);
    }

    @Override
    public boolean onlyDelays() {
        return true;
    }
}
