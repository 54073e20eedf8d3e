package org.tragus.stimuli.modify.interaural;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;

/** Keeps one ear, and gives the other that ear's response from the mirrored direction (Bomhardt 2017, section 7.5.3). */
public record Symmetric(Ear kept) implements Modification {
    /** A side of the head. */
    public enum Ear {
        LEFT,
        RIGHT
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir here = hrtf.at(direction);
        Hrir opposite = hrtf.at(direction.mirrored());
        return kept == Ear.LEFT
                ? new Hrir(here.left(), opposite.left(), here.sampleRateHz())
                : new Hrir(opposite.right(), here.right(), here.sampleRateHz());
    }
}
