package org.tragus.stimuli.modify;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.toolbox.itd.Misalignment;

/** Takes out a measurement's {@link Misalignment}. */
public record CorrectOffsets() implements Modification {
    private static final Recent<Misalignment> FOUND = new Recent<>();

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Misalignment offsets = FOUND.get(hrtf, this, () -> Misalignment.of(hrtf));
        return new IldOffset(-offsets.levelDb())
                .responseAt(
                        hrtf, new Direction(direction.azimuthDeg() + offsets.azimuthDeg(), direction.elevationDeg()));
    }
}
