package org.tragus.stimuli.modify.interaural;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;

/** Gives each ear the other's response. */
public record SwapEars() implements Modification {
    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        return new Hrir(response.right(), response.left(), response.sampleRateHz());
    }

    @Override
    public boolean reversesEars() {
        return true;
    }
}
