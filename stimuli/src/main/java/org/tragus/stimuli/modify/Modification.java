package org.tragus.stimuli.modify;

import java.util.List;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;

/** A change to an HRTF. */
public interface Modification {
    /** Returns the changed response for one direction. */
    Hrir responseAt(Hrtf hrtf, Direction direction);

    /** Whether this exchanges left and right. */
    default boolean reversesEars() {
        return false;
    }

    /** Whether this only shifts the ears in time, and leaves every level as it is. */
    default boolean onlyDelays() {
        return false;
    }

    /** Returns the HRTF with all the modifications applied in order. */
    static Hrtf applyAll(List<Modification> modifications, Hrtf hrtf) {
        Hrtf result = hrtf;
        for (Modification modification : modifications) {
            result = new ModifiedHrtf(result, modification);
        }
        return result;
    }
}
