package org.tragus.stimuli.hrtf;

import java.util.List;
import java.util.Optional;
import org.tragus.stimuli.geometry.Direction;

/** Gives the ears' impulse responses for a direction. */
public interface Hrtf {
    /** The response. A direction that the set does not cover is bad input, never replaced by another. */
    Hrir at(Direction direction);

    int sampleRateHz();

    /** The directions that were measured; none for a model. */
    default List<Direction> directions() {
        return List.of();
    }

    /** Whether a source on the left is heard on the right. */
    default boolean earsReversed() {
        return false;
    }

    /** What an experimenter should know about the response for this direction, if it is a rough one. */
    default Optional<String> caution(Direction direction) {
        return Optional.empty();
    }
}
