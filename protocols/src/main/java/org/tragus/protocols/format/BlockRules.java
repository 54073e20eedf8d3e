package org.tragus.protocols.format;

import java.util.List;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Order;
import org.tragus.protocols.task.BlockCheck;
import org.tragus.protocols.task.ConditionStimuli;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.input.Numbers;

/** Checks what must hold between a block's task, its conditions and its order. Each paradigm adds its own rules. */
record BlockRules(Section section, Block block, List<ConditionStimuli> conditions) implements BlockCheck {
    static void check(Section section, Block block) {
        Task first = block.task();
        List<Task> tasks = block.preview().stream().map(Condition::task).toList();
        section.require(
                tasks.stream().allMatch(task -> canShareBlock(task, first)),
                ConditionReader.TASK,
                "a block cannot mix the task {} with others",
                tasks.stream()
                        .filter(task -> !playsOneClip(task))
                        .findFirst()
                        .orElse(first)
                        .name());
        for (List<Condition> run : block.groups(block.preview())) {
            List<ConditionStimuli> conditions =
                    run.stream().map(Condition::forParadigm).toList();
            run.get(0).task().paradigm().check(new BlockRules(section, block, conditions));
        }
        int parts = block.order() == Order.INTERLEAVED ? block.repeat() : block.runs();
        section.require(
                block.presentation().sittings() <= parts,
                BlockReader.SITTINGS,
                "the block cannot be split into more than {}",
                Numbers.count(parts, "sitting"));
    }

    private static boolean canShareBlock(Task task, Task first) {
        return playsOneClip(task)
                ? playsOneClip(first)
                : task.name().equals(first.name())
                        && task.runDesign()
                                .comparedFactor()
                                .equals(first.runDesign().comparedFactor());
    }

    private static boolean playsOneClip(Task task) {
        return task.playback().mode() == Playback.Mode.AUTOMATIC;
    }

    @Override
    public boolean isWritten(BlockKey key) {
        return section.has(keyOf(key));
    }

    @Override
    public boolean dependsOnEarlierBlock() {
        return block.dependent();
    }

    @Override
    public boolean isMirrored() {
        return block.presentation().mirrored();
    }

    @Override
    public boolean isHeadTracked() {
        return block.presentation().headTracking().isPresent();
    }

    @Override
    public boolean isRepeated() {
        return block.repeat() > 1;
    }

    @Override
    public boolean isInterleaved() {
        return block.order() == Order.INTERLEAVED;
    }

    @Override
    public void require(boolean condition, BlockKey blamed, String template, Object... arguments) {
        section.require(condition, keyOf(blamed), template, arguments);
    }

    private static Key<?> keyOf(BlockKey key) {
        return switch (key) {
            case TASK -> ConditionReader.TASK;
            case STIMULUS -> ConditionReader.STIMULUS;
            case CONDITIONS -> BlockReader.CONDITIONS;
            case MIRROR -> BlockReader.MIRROR;
            case HEAD_TRACKING -> BlockReader.HEAD_TRACKING;
            case TRAINING -> BlockReader.TRAINING;
            case REPEAT -> BlockReader.REPEAT;
            case ORDER -> BlockReader.ORDER;
        };
    }
}
