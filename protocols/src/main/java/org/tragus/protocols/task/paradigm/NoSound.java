package org.tragus.protocols.task.paradigm;

import java.util.List;
import org.tragus.protocols.task.BlockCheck;
import org.tragus.protocols.task.BlockCheck.BlockKey;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.RunContext;
import org.tragus.protocols.task.RunController;
import org.tragus.protocols.task.StimulusUse;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.input.Words;

/** Plays nothing, for a page that is only read and answered. {@code taskName} is for messages. */
public record NoSound(String taskName) implements SingleTrialParadigm {
    @Override
    public Playback playback() {
        return Playback.of(Playback.Mode.SILENT, 0);
    }

    @Override
    public StimulusUse stimulusUse() {
        return StimulusUse.unchanged(false);
    }

    @Override
    public void check(BlockCheck block) {
        for (BlockKey key : List.of(BlockKey.CONDITIONS, BlockKey.MIRROR, BlockKey.HEAD_TRACKING, BlockKey.TRAINING)) {
            block.require(!block.isWritten(key), key, "a block with the task {} takes no {}", taskName, Words.of(key));
        }
    }

    @Override
    public RunController begin(RunContext run) {
        return RunController.singleTrial((number, value) -> TrialStimuli.ofClips(List.of(), 0));
    }
}
