package org.tragus.protocols.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.RandomStream;

/** The order of a block's runs, or of the blocks. */
public enum Order {
    AS_WRITTEN,
    RANDOM,
    /** Balanced for first-order carry-over (Williams 1949), by the order in which subjects enrol. */
    LATIN_SQUARE,
    /** All conditions at once, each trial from a run drawn at random. */
    INTERLEAVED;

    /** The indices below {@code count}, each {@code repeats} times. {@code enrolment} counts from 0. */
    public List<Integer> arrange(int count, int repeats, int enrolment, RandomStream random) {
        List<Integer> order = IntStream.range(0, count * repeats)
                .mapToObj(i -> this == LATIN_SQUARE ? williams(count, enrolment + i / count, i % count) : i % count)
                .toList();
        return this == RANDOM ? random.shuffled(order) : order;
    }

    /** A cell of the balanced square (Williams 1949). The first row is 0, 1, n-1, 2, n-2 and so on. An odd count needs each row backward too. */
    private static int williams(int count, int row, int column) {
        int place = count % 2 == 1 && row / count % 2 == 1 ? count - 1 - column : column;
        int first = place % 2 == 1 ? (place + 1) / 2 : count - place / 2;
        return (first + row) % count;
    }
}
