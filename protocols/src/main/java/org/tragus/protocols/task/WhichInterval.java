package org.tragus.protocols.task;

import java.util.List;
import java.util.stream.IntStream;

/** One of so many intervals holds the target, and the others the reference. */
public record WhichInterval(String name, int count) implements Paradigm {
    @Override
    public List<Layout> layouts() {
        return IntStream.range(0, count)
                .mapToObj(target -> new Layout(
                        IntStream.range(0, count)
                                .mapToObj(i -> i == target ? Role.TARGET : Role.REFERENCE)
                                .toList(),
                        target))
                .toList();
    }
}
