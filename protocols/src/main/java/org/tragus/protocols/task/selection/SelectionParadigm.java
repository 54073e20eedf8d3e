package org.tragus.protocols.task.selection;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tragus.protocols.task.BlockCheck;
import org.tragus.protocols.task.BlockCheck.BlockKey;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.task.ConditionStimuli;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.RunContext;
import org.tragus.protocols.task.RunController;
import org.tragus.protocols.task.RunDesign;
import org.tragus.protocols.task.StimulusUse;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;

/** One trial that offers every condition of the block as an option, which plays its reference and then its target. */
record SelectionParadigm(SelectionFormat format, double gapSeconds) implements Paradigm {
    private static final int EXPECTED_PLAYS_PER_OPTION = 2;

    @Override
    public Playback playback() {
        return Playback.of(Playback.Mode.ON_REQUEST, gapSeconds);
    }

    @Override
    public StimulusUse stimulusUse() {
        return StimulusUse.unchanged(true);
    }

    @Override
    public RunDesign runDesign() {
        return new RunDesign(Optional.empty(), false, OptionalInt.of(format.count()), Optional.empty());
    }

    @Override
    public int trials(int conditions) {
        return 1;
    }

    @Override
    public double trialSeconds(int conditions, double soundSeconds, double answerSeconds) {
        return EXPECTED_PLAYS_PER_OPTION * conditions * (soundSeconds + answerSeconds);
    }

    @Override
    public void check(BlockCheck block) {
        int options = block.conditions().size();
        block.require(
                block.conditions().get(0).levels().size() == 1,
                BlockKey.CONDITIONS,
                "a selection needs exactly one factor, whose levels are the options");
        block.require(
                !block.dependsOnEarlierBlock(), BlockKey.CONDITIONS, "a selection cannot depend on an earlier block");
        block.require(
                format.count() < options,
                BlockKey.TASK,
                "choosing {} takes more options than {}",
                format.count(),
                options);
        block.require(!block.isMirrored(), BlockKey.MIRROR, "the options of a selection cannot be mirrored");
        block.require(!block.isRepeated(), BlockKey.REPEAT, "a selection is made once, so it cannot be repeated");
        block.require(!block.isInterleaved(), BlockKey.ORDER, "a selection has no runs to interleave");
    }

    @Override
    public RunController begin(RunContext run) {
        return new RunController() {
            @Override
            public TrialStimuli draw(int number, double value) {
                List<Integer> order = run.order().apply(run.runRandom("options"));
                return TrialStimuli.ofOptions(
                        order.stream().map(index -> option(run, number, index)).toList(), Optional.empty());
            }

            @Override
            public Outcome answer(TrialStimuli trial, Response response) {
                List<String> chosen = SelectionFormat.levels(format.decode(response), trial);
                return new Outcome(OptionalDouble.empty(), true, Optional.empty(), chosen, Optional.empty());
            }
        };
    }

    private TrialStimuli.Option option(RunContext run, int number, int index) {
        ConditionStimuli condition = run.conditions().get(index);
        Clip clip = new Clip(
                () -> List.of(condition.of(Role.REFERENCE, 0), condition.of(Role.TARGET, 0)),
                gapSeconds,
                RandomStream.of(run.seed(), "noise", number, index).nextLong());
        return new TrialStimuli.Option(
                index, String.join(" ", condition.levels().values()), ResponseItem.Kind.OPTION, clip);
    }
}
