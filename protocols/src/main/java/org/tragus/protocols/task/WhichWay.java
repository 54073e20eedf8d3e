package org.tragus.protocols.task;

import java.util.List;

/** The reference, then the target with a random sign. The first answer is right for the negative sign. */
public record WhichWay() implements Paradigm {
    @Override
    public List<Layout> layouts() {
        return List.of(
                new Layout(List.of(Role.REFERENCE, Role.NEGATIVE_TARGET), 0),
                new Layout(List.of(Role.REFERENCE, Role.TARGET), 1));
    }

    @Override
    public String name() {
        return "direction";
    }
}
