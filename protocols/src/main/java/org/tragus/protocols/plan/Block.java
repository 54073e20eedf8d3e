package org.tragus.protocols.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.tragus.protocols.task.Task;

/**
 * A part of a protocol with one task.
 *
 * @param breakSeconds the shortest rest after it, if there is one
 * @param dependent whether it uses what an earlier block found
 * @param conditions given what earlier blocks found; a condition that needs a threshold which was not found is left out
 * @param preview the conditions with stand-ins for what earlier blocks will find
 */
public record Block(
        String name,
        boolean training,
        Optional<String> instructions,
        OptionalDouble breakSeconds,
        Order order,
        int repeat,
        Delivery delivery,
        boolean dependent,
        Function<Findings, List<Condition>> conditions,
        List<Condition> preview) {
    /** What a subject takes to answer, with the pause before the next sound. */
    private static final double ANSWER_SECONDS = 1.5;

    private static final double POINTING_SECONDS = 4;

    public boolean selects() {
        return preview.get(0).task() instanceof Task.Selection;
    }

    public boolean usesHead() {
        return delivery.headTracking().isPresent()
                || preview.stream()
                        .anyMatch(condition ->
                                condition.task() instanceof Task.Pointing task && task.pointer() == Task.Pointer.HEAD);
    }

    public int runs() {
        return selects() ? 1 : preview.size() * repeat;
    }

    public int expectedTrials() {
        return selects()
                ? 1
                : repeat * preview.stream().mapToInt(Condition::expectedTrials).sum();
    }

    /** Without the break. An option of a selection is taken to be played twice. */
    public double expectedSeconds() {
        return preview.stream()
                .mapToDouble(condition -> (selects() ? 2 : repeat * condition.expectedTrials())
                        * (condition.soundSeconds()
                                + (condition.task() instanceof Task.Pointing ? POINTING_SECONDS : ANSWER_SECONDS)))
                .sum();
    }
}
