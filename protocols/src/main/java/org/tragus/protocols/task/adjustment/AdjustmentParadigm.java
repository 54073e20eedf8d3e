package org.tragus.protocols.task.adjustment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.BlockCheck;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.RunContext;
import org.tragus.protocols.task.RunController;
import org.tragus.protocols.task.RunDesign;
import org.tragus.protocols.task.StimulusUse;
import org.tragus.protocols.task.TrialStimuli;

/**
 * Trials with a clip for each step of a control, which begins at a random step.
 *
 * @param settings the number of trials in a run
 * @param hasTarget whether the block has a target, which then alternates with its stimulus
 */
record AdjustmentParadigm(AdjustedVariable control, int settings, boolean hasTarget, Playback playback)
        implements Paradigm {
    @Override
    public StimulusUse stimulusUse() {
        return StimulusUse.unchanged(hasTarget);
    }

    @Override
    public RunDesign runDesign() {
        return new RunDesign(Optional.empty(), false, OptionalInt.empty(), Optional.of(control));
    }

    @Override
    public int trials(int conditions) {
        return settings;
    }

    @Override
    public double trialSeconds(int conditions, double soundSeconds, double answerSeconds) {
        return answerSeconds;
    }

    @Override
    public void check(BlockCheck block) {
        block.require(
                !block.isHeadTracked(),
                BlockCheck.BlockKey.HEAD_TRACKING,
                "an adjustment cannot be head-tracked; rate or compare a few values instead");
    }

    @Override
    public RunController begin(RunContext run) {
        List<Double> confirmed = new ArrayList<>();
        return new RunController() {
            @Override
            public TrialStimuli draw(int number, double value) {
                List<Clip> clips = IntStream.rangeClosed(0, control.steps())
                        .mapToObj(step -> clip(run, number, step))
                        .toList();
                return TrialStimuli.ofClips(clips, run.random("start", number).nextInt(clips.size()));
            }

            @Override
            public Outcome answer(TrialStimuli trial, Response response) {
                confirmed.add(control.valueAt(control.stepOf(response)));
                boolean ended = confirmed.size() == settings;
                return Outcome.of(
                        ended,
                        ended ? Optional.of(Threshold.ofSettings(control.variable(), confirmed)) : Optional.empty());
            }
        };
    }

    private Clip clip(RunContext run, int number, int step) {
        List<Role> roles = hasTarget ? List.of(Role.REFERENCE, Role.TARGET) : List.of(Role.TARGET);
        return run.clip(
                number,
                () -> roles.stream()
                        .map(role -> run.stimulus(number, role, control.valueAt(step)))
                        .toList(),
                playback.gapSeconds());
    }
}
