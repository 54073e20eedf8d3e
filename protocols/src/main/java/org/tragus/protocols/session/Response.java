package org.tragus.protocols.session;

import java.util.List;
import java.util.stream.Collectors;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Numbers;

/** What the subject answered. */
public sealed interface Response {
    /** Answers by their places on the screen, from 0: one, or in a selection several. */
    record Picked(List<Integer> indices) implements Response {
        public Picked {
            indices = indices.stream().sorted().distinct().toList();
        }

        @Override
        public String encoded() {
            return indices.stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
    }

    /** A direction in the room. */
    record Pointed(Direction direction) implements Response {
        @Override
        public String encoded() {
            return "at " + Numbers.significant(direction.azimuthDeg(), 17) + " "
                    + Numbers.significant(direction.elevationDeg(), 17);
        }
    }

    static Response of(int index) {
        return new Picked(List.of(index));
    }

    /** The reverse of {@link #encoded}. */
    static Response decode(String text) {
        List<String> words = List.of(text.split(" ", -1));
        return words.get(0).equals("at")
                ? new Pointed(new Direction(Double.parseDouble(words.get(1)), Double.parseDouble(words.get(2))))
                : new Picked(words.stream().map(Integer::valueOf).toList());
    }

    String encoded();

    default List<Integer> indices() {
        return List.of();
    }

    default int only() {
        return indices().get(0);
    }
}
