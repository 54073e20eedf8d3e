package org.tragus.protocols.task;

import java.util.List;

/** What a paradigm may ask about its block while the protocol is read, and its way to refuse the block. */
public interface BlockCheck {
    /** The keys of a block that a paradigm can object to. */
    enum BlockKey {
        TASK,
        STIMULUS,
        CONDITIONS,
        MIRROR,
        HEAD_TRACKING,
        TRAINING,
        REPEAT,
        ORDER
    }

    /** The conditions that meet in one run. */
    List<ConditionStimuli> conditions();

    boolean isWritten(BlockKey key);

    boolean dependsOnEarlierBlock();

    boolean isMirrored();

    boolean isHeadTracked();

    boolean isRepeated();

    boolean isInterleaved();

    /** Unless the condition holds, reports the message at the key and abandons the block. */
    void require(boolean condition, BlockKey blamed, String template, Object... arguments);
}
