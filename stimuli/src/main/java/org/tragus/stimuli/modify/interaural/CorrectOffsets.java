package org.tragus.stimuli.modify.interaural;

import java.util.List;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.toolbox.itd.Misalignment;

/** Removes the azimuth and level offsets of a measurement's {@link Misalignment}. */
public record CorrectOffsets() implements Modification {
    private static final BoundedCache<List<Object>, Misalignment> MISALIGNMENTS = new BoundedCache<>(8);

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Misalignment offsets = MISALIGNMENTS.get(List.of(hrtf, this), () -> Misalignment.of(hrtf));
        return new IldOffset(-offsets.levelDb())
                .responseAt(
                        hrtf, new Direction(direction.azimuthDeg() + offsets.azimuthDeg(), direction.elevationDeg()));
    }
}
