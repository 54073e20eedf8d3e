package org.tragus.stimuli.render;

import java.util.List;
import java.util.stream.Stream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.sound.Sound;

/** What one interval holds: a sound from a direction, through an HRTF and its modifications. */
public record Stimulus(Sound sound, Hrtf hrtf, Direction direction, double gainDb, List<Modification> modifications) {
    public Stimulus {
        modifications = List.copyOf(modifications);
    }

    public Hrtf modifiedHrtf() {
        return Modification.applyAll(modifications, hrtf);
    }

    public Stimulus from(Direction other) {
        return new Stimulus(sound, hrtf, other, gainDb, modifications);
    }

    public Stimulus louderBy(double decibels) {
        return new Stimulus(sound, hrtf, direction, gainDb + decibels, modifications);
    }

    /** This stimulus with one more modification, which is applied last. */
    public Stimulus then(Modification last) {
        return new Stimulus(
                sound,
                hrtf,
                direction,
                gainDb,
                Stream.concat(modifications.stream(), Stream.of(last)).toList());
    }
}
