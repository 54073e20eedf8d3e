package org.tragus.protocols.task;

import java.util.List;

/** Two intervals, in all four pairings. The first answer is right when they are the same. */
public record SameDifferent() implements Paradigm {
    @Override
    public List<Layout> layouts() {
        List<Role> roles = List.of(Role.REFERENCE, Role.TARGET);
        return roles.stream()
                .flatMap(first ->
                        roles.stream().map(second -> new Layout(List.of(first, second), first == second ? 0 : 1)))
                .toList();
    }

    @Override
    public String name() {
        return "same-different";
    }
}
