package org.tragus.protocols.format;

import java.util.List;
import java.util.stream.Stream;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Order;
import org.tragus.protocols.task.Adjustment;
import org.tragus.protocols.task.PairedComparison;
import org.tragus.protocols.task.Rating;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.input.Numbers;

/** What must hold between a block's task, its conditions and its order. */
final class BlockRules {
    private BlockRules() {}

    static void check(Section section, Block block) {
        Task first = block.task();
        section.require(
                block.preview().stream()
                        .map(Condition::task)
                        .allMatch(task -> isPlain(task)
                                ? isPlain(first)
                                : task.name().equals(first.name())
                                        && task.compared().equals(first.compared())),
                ConditionReader.TASK,
                "a block cannot mix the task {} with others",
                block.preview().stream()
                        .map(Condition::task)
                        .filter(task -> !isPlain(task))
                        .findFirst()
                        .orElse(first)
                        .name());
        if (first instanceof Task.Selection selection) {
            selection(section, block, selection);
        } else if (first.compared().isPresent()) {
            block.groups(block.preview()).forEach(group -> comparison(section, group));
        } else if (first.silent()) {
            Stream.of(BlockReader.CONDITIONS, BlockReader.MIRROR, BlockReader.HEAD_TRACKING, BlockReader.TRAINING)
                    .forEach(key -> section.require(
                            !section.has(key), key, "a block with the task {} takes no {}", first.name(), key.name()));
        } else if (first instanceof Adjustment) {
            section.require(
                    block.delivery().headTracking().isEmpty(),
                    BlockReader.HEAD_TRACKING,
                    "an adjustment cannot be head-tracked; rate or compare a few values instead");
        }
        int parts = block.order() == Order.INTERLEAVED ? block.repeat() : block.runs();
        section.require(
                block.delivery().sittings() <= parts,
                BlockReader.SITTINGS,
                "the block cannot be split into more than {}",
                Numbers.count(parts, "sitting"));
    }

    private static boolean isPlain(Task task) {
        return task instanceof Task.Choice || task instanceof Task.Pointing;
    }

    private static void selection(Section section, Block block, Task.Selection selection) {
        section.require(
                block.preview().get(0).levels().size() == 1,
                BlockReader.CONDITIONS,
                "a selection needs exactly one factor, whose levels are the options");
        section.require(!block.dependent(), BlockReader.CONDITIONS, "a selection cannot depend on an earlier block");
        section.require(
                selection.choose() < block.preview().size(),
                ConditionReader.TASK,
                "choosing {} takes more options than {}",
                selection.choose(),
                block.preview().size());
        section.require(
                !block.delivery().mirrored(), BlockReader.MIRROR, "the options of a selection cannot be mirrored");
        section.require(block.repeat() == 1, BlockReader.REPEAT, "a selection is made once, so it cannot be repeated");
        section.require(block.order() != Order.INTERLEAVED, BlockReader.ORDER, "a selection has no runs to interleave");
    }

    private static void comparison(Section section, List<Condition> group) {
        Task task = group.get(0).task();
        String factor = task.compared().orElseThrow();
        if (!(task instanceof Rating rating)) {
            section.require(
                    group.size() >= 2 && group.size() <= PairedComparison.MOST_OPTIONS,
                    BlockReader.CONDITIONS,
                    "a paired comparison needs 2 to {} levels of {}, and there are {}",
                    PairedComparison.MOST_OPTIONS,
                    factor,
                    group.size());
            return;
        }
        int rated = group.size() + rating.references().rated();
        section.require(
                rated <= Rating.MOST_RATED,
                BlockReader.CONDITIONS,
                "one screen would hold {} sounds to rate, and the limit is {}; a paired-comparison takes more",
                rated,
                Rating.MOST_RATED);
        section.require(
                !rating.references().any()
                        || group.stream()
                                        .map(condition -> condition.stimuli().of(Role.REFERENCE, 0))
                                        .distinct()
                                        .count()
                                == 1,
                ConditionReader.STIMULUS,
                "the stimulus is the reference of every level of {}, so it cannot use ${}; use that in the target",
                factor,
                factor);
    }
}
