package org.tragus.stimuli.modify;

import java.util.List;
import java.util.Optional;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;

/** An HRTF with one modification, which is applied each time that a direction is asked for. */
public record ModifiedHrtf(Hrtf original, Modification modification) implements Hrtf {
    @Override
    public Hrir at(Direction direction) {
        return modification.responseAt(original, direction);
    }

    @Override
    public int sampleRateHz() {
        return original.sampleRateHz();
    }

    @Override
    public List<Direction> directions() {
        return original.directions();
    }

    @Override
    public boolean earsReversed() {
        return original.earsReversed() != modification.reversesEars();
    }

    @Override
    public Optional<String> caution(Direction direction) {
        return original.caution(direction);
    }
}
