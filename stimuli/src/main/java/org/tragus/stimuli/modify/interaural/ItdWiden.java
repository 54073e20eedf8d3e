package org.tragus.stimuli.modify.interaural;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Enlarges the ITD, which moves the source away from the median plane (Bomhardt 2017, section 5.4.2). */
public record ItdWiden(double seconds) implements Modification {
    public ItdWiden {
        ItdOffset.requireUsable(seconds);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        BadInputException.require(
                direction.side() != 0 || seconds == 0,
                "itd-widen needs a source to one side, and {} is in the median plane; use itd-offset there",
                direction);
        int heardSide = hrtf.earsReversed() ? -direction.side() : direction.side();
        return hrtf.at(direction).withItdChange(heardSide * seconds);
    }

    @Override
    public boolean onlyDelays() {
        return true;
    }
}
