package org.tragus.stimuli.modify.interaural;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Multiplies the onset ITD ({@link Hrir#itdSeconds}) by shifting each ear's whole response in time. */
public record ItdScale(double factor) implements Modification {
    public ItdScale {
        BadInputException.require(
                factor >= 0 && factor <= 10, "an ITD scale lies between 0 and 10, and {} does not", factor);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        return response.withItdChange((factor - 1) * response.itdSeconds());
    }

    @Override
    public boolean onlyDelays() {
        return true;
    }
}
