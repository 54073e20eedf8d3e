package org.tragus.stimuli.hrtf;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;

/** A head-related transfer function, which gives the ears' impulse responses for a direction. */
public interface Hrtf {
    /** The response for a direction. One that the set does not cover is bad input, and is never replaced. */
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

    /** A warning if the response for this direction is only approximate. Throws if the direction is not covered. */
    default Optional<String> caution(Direction direction) {
        return Optional.empty();
    }

    /** The measured directions, or for a model a grid of 10 degrees. */
    default List<Direction> grid() {
        return directions().isEmpty()
                ? IntStream.rangeClosed(-9, 9)
                        .boxed()
                        .flatMap(ring -> IntStream.range(0, Math.abs(ring) == 9 ? 1 : 36)
                                .mapToObj(i -> new Direction(10.0 * i, 10.0 * ring)))
                        .toList()
                : directions();
    }

    /** The directions of the grid at or nearest to elevation 0, sorted by azimuth. */
    default List<Direction> horizontalPlane() {
        double nearest = grid().stream()
                .mapToDouble(at -> Math.abs(at.elevationDeg()))
                .min()
                .orElseThrow();
        return grid().stream()
                .filter(at -> Math.abs(at.elevationDeg()) < nearest + 1)
                .sorted(Comparator.comparingDouble(Direction::azimuthDeg))
                .toList();
    }

    default boolean covers(Direction direction) {
        try {
            caution(direction);
            return true;
        } catch (BadInputException outside) {
            return false;
        }
    }
}
