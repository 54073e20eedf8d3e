package org.tragus.protocols.task;

import java.util.List;
import java.util.stream.Stream;

/** Reference and target in random order, then one of them again. */
public record Abx() implements Paradigm {
    @Override
    public List<Layout> layouts() {
        return Stream.of(List.of(Role.REFERENCE, Role.TARGET), List.of(Role.TARGET, Role.REFERENCE))
                .flatMap(pair ->
                        Stream.of(0, 1).map(x -> new Layout(List.of(pair.get(0), pair.get(1), pair.get(x)), x)))
                .toList();
    }

    @Override
    public String name() {
        return "abx";
    }
}
