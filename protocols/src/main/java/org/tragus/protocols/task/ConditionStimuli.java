package org.tragus.protocols.task;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.BiFunction;
import org.tragus.stimuli.render.Stimulus;

/** A condition as a paradigm sees it: each factor's level, and its stimulus for any role and value of the variable. */
public record ConditionStimuli(Map<String, String> levels, BiFunction<Role, Double, Stimulus> stimuli) {
    public Stimulus of(Role role, double value) {
        return stimuli.apply(role, value);
    }

    public String level(String factor) {
        return requireNonNull(levels.get(factor));
    }
}
