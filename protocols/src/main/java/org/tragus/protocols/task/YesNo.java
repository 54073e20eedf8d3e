package org.tragus.protocols.task;

import java.util.List;

/** One interval, which holds the target half the time. The first answer is right when it does. */
public record YesNo() implements Paradigm {
    @Override
    public List<Layout> layouts() {
        return List.of(new Layout(List.of(Role.TARGET), 0), new Layout(List.of(Role.REFERENCE), 1));
    }

    @Override
    public String name() {
        return "yes-no";
    }
}
