package org.tragus.protocols.task;

import java.util.List;

/** One sound, and a set of answers of which the condition says which is right. {@code group} pools conditions in results. */
public record Category(int answers, int correct, String group) implements Paradigm {
    @Override
    public List<Layout> layouts() {
        return List.of(new Layout(List.of(Role.TARGET), correct));
    }

    @Override
    public String name() {
        return "category";
    }
}
