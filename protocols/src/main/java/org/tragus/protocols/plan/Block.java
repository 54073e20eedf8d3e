package org.tragus.protocols.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tragus.protocols.task.Task;

/**
 * A part of a protocol with one task.
 *
 * @param breakSeconds the shortest rest after it, if there is one
 * @param dependent whether it uses what an earlier block found
 * @param conditions gives the conditions for the results of earlier blocks, without any that needs a missing threshold. For
 *     a dependent block it reads the block's YAML again, so call it once, when the block begins.
 * @param preview the conditions with stand-ins for what earlier blocks will find
 */
public record Block(
        String name,
        boolean training,
        Optional<String> instructions,
        OptionalDouble breakSeconds,
        Order order,
        int repeat,
        PresentationOptions presentation,
        boolean dependent,
        Function<EarlierResults, List<Condition>> conditions,
        List<Condition> preview) {
    /** The task of the first condition. Only tasks with right and wrong answers, and pointing, can share a block. */
    public Task task() {
        return preview.get(0).task();
    }

    public boolean selects() {
        return task().runDesign().selects();
    }

    public boolean usesHead() {
        return presentation.headTracking().isPresent()
                || preview.stream().anyMatch(condition -> condition.task().has(Task.Feature.HEAD_POINTING));
    }

    /** The conditions of each run: one, unless the task compares them. */
    public List<List<Condition>> groups(List<Condition> all) {
        if (!selects() && task().runDesign().comparedFactor().isEmpty()) {
            return all.stream().map(List::of).toList();
        }
        return List.copyOf(all.stream()
                .collect(Collectors.groupingBy(Condition::sharedLevels, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public int runs() {
        return groups(preview).size() * repeat;
    }

    public long expectedTrials() {
        return repeat
                * groups(preview).stream().mapToLong(Block::expectedTrials).sum();
    }

    /** The expected number of trials in one run. */
    public static int expectedTrials(List<Condition> group) {
        return group.get(0)
                .schedule()
                .map(Condition.Schedule::expectedTrials)
                .orElseGet(() -> group.get(0).task().paradigm().trials(group.size()));
    }

    /** The expected length of the block, without its break. */
    public double expectedSeconds() {
        return repeat
                * groups(preview).stream()
                        .mapToDouble(group -> expectedTrials(group)
                                * group.get(0)
                                        .task()
                                        .trialSeconds(group.size(), group.get(0).soundSeconds()))
                        .sum();
    }

    /** Whether it stays where it is written when the blocks are reordered. */
    boolean keepsItsPlace() {
        return training || task().isSilent();
    }

    /** The title of a run, such as "jnd: azimuth 30". */
    public String title(Map<String, String> levels) {
        return name + (levels.isEmpty() ? "" : ": " + Condition.inWords(levels));
    }
}
