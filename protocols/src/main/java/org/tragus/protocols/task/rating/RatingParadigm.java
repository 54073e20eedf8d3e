package org.tragus.protocols.task.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tragus.protocols.task.BlockCheck;
import org.tragus.protocols.task.BlockCheck.BlockKey;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.task.ConditionStimuli;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.RunContext;
import org.tragus.protocols.task.RunController;
import org.tragus.protocols.task.RunDesign;
import org.tragus.protocols.task.StimulusUse;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.modify.filter.LowPass;
import org.tragus.stimuli.render.Stimulus;

/**
 * One trial that offers the levels of a factor, any anchors and any hidden reference, in random order.
 *
 * @param hasTarget whether the block has a target, which is then what is rated, while its stimulus is the reference
 */
record RatingParadigm(String factor, RatingParadigm.References references, boolean hasTarget, Playback playback)
        implements Paradigm {
    private static final int MAX_RATED_SOUNDS = 12;

    /** What is played beside the levels: the reference under its name, the same among the rated, and low-passed copies. */
    record References(boolean open, boolean hidden, List<Double> anchorsHz) {
        int ratedCount() {
            return (hidden ? 1 : 0) + anchorsHz.size();
        }

        boolean any() {
            return open || ratedCount() > 0;
        }
    }

    @Override
    public StimulusUse stimulusUse() {
        return new StimulusUse(hasTarget, false, 0, references.anchorsHz());
    }

    @Override
    public RunDesign runDesign() {
        return RunDesign.comparing(factor, false);
    }

    @Override
    public int trials(int conditions) {
        return 1;
    }

    @Override
    public double trialSeconds(int conditions, double soundSeconds, double answerSeconds) {
        return (conditions + references.ratedCount()) * answerSeconds;
    }

    @Override
    public void check(BlockCheck block) {
        int rated = block.conditions().size() + references.ratedCount();
        block.require(
                rated <= MAX_RATED_SOUNDS,
                BlockKey.CONDITIONS,
                "one screen would hold {} sounds to rate, and the limit is {}; a paired-comparison takes more",
                rated,
                MAX_RATED_SOUNDS);
        Stream<Stimulus> ofEachLevel = block.conditions().stream().map(condition -> condition.of(Role.REFERENCE, 0));
        block.require(
                !references.any() || ofEachLevel.distinct().count() == 1,
                BlockKey.STIMULUS,
                "the stimulus is the reference of every level of {}, so it cannot use ${}; use that in the target",
                factor,
                factor);
    }

    @Override
    public RunController begin(RunContext run) {
        return RunController.singleTrial((number, value) -> draw(run, number));
    }

    private TrialStimuli draw(RunContext run, int number) {
        Supplier<Stimulus> reference = () -> run.conditions().get(0).of(Role.REFERENCE, 0);
        List<TrialStimuli.Option> options = new ArrayList<>();
        for (ConditionStimuli condition : run.conditions()) {
            Clip clip = run.singleInterval(number, () -> condition.of(Role.TARGET, 0));
            options.add(
                    new TrialStimuli.Option(options.size(), condition.level(factor), ResponseItem.Kind.STIMULUS, clip));
        }
        for (double hz : references.anchorsHz()) {
            Clip clip = run.singleInterval(number, () -> reference.get().then(new LowPass(hz)));
            options.add(
                    new TrialStimuli.Option(options.size(), RatingTask.anchorName(hz), ResponseItem.Kind.ANCHOR, clip));
        }
        Clip referenceClip = run.singleInterval(number, reference);
        if (references.hidden()) {
            ResponseItem.Kind kind = ResponseItem.Kind.HIDDEN_REFERENCE;
            options.add(new TrialStimuli.Option(options.size(), Words.of(kind), kind, referenceClip));
        }
        return TrialStimuli.ofOptions(
                run.random("layout", number).shuffled(options),
                references.open() ? Optional.of(referenceClip) : Optional.empty());
    }
}
