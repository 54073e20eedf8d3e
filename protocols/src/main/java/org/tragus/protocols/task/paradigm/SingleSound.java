package org.tragus.protocols.task.paradigm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tragus.protocols.task.BlockCheck;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.RunContext;
import org.tragus.protocols.task.RunController;
import org.tragus.protocols.task.StimulusUse;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.render.Stimulus;

/** Plays the block's stimulus as one interval. */
public record SingleSound(Playback playback) implements SingleTrialParadigm {
    @Override
    public StimulusUse stimulusUse() {
        return StimulusUse.unchanged(false);
    }

    @Override
    public void check(BlockCheck block) {}

    @Override
    public RunController begin(RunContext run) {
        return RunController.singleTrial((number, value) -> {
            List<Stimulus> sound = List.of(run.stimulus(number, Role.TARGET, value));
            Clip clip = run.clip(number, () -> sound, 0);
            return new TrialStimuli(List.of(clip), 0, List.of(), Optional.empty(), List.of(), OptionalInt.of(0));
        });
    }
}
