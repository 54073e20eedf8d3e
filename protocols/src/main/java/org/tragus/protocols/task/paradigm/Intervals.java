package org.tragus.protocols.task.paradigm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.protocols.task.BlockCheck;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.task.Layout;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.RunContext;
import org.tragus.protocols.task.RunController;
import org.tragus.protocols.task.StimulusUse;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.Stimulus;

/**
 * Plays a row of intervals, in one of several layouts.
 *
 * @param layouts every way that a trial can be; all are equally likely
 * @param hasTarget whether the block has a target beside its stimulus
 * @param roveDb the full width of the range from which each interval's gain is drawn
 */
public record Intervals(List<Layout> layouts, boolean hasTarget, double roveDb, Playback playback)
        implements SingleTrialParadigm {
    @Override
    public StimulusUse stimulusUse() {
        boolean bothSigns =
                layouts.stream().anyMatch(layout -> layout.intervals().contains(Role.NEGATIVE_TARGET));
        return new StimulusUse(hasTarget, bothSigns, roveDb, List.of());
    }

    @Override
    public void check(BlockCheck block) {}

    @Override
    public RunController begin(RunContext run) {
        return RunController.singleTrial((number, value) -> draw(run, number, value));
    }

    private TrialStimuli draw(RunContext run, int number, double value) {
        Layout layout = layouts.get(run.random("layout", number).nextInt(layouts.size()));
        List<Role> roles = layout.intervals();
        RandomStream roving = run.random("rove", number);
        List<Double> rovesDb = roles.stream()
                .map(role -> roveDb == 0 ? 0 : (roving.nextDouble() - 0.5) * roveDb)
                .toList();
        Supplier<List<Stimulus>> intervals = () -> IntStream.range(0, roles.size())
                .mapToObj(i -> run.stimulus(number, roles.get(i), value).louderBy(rovesDb.get(i)))
                .toList();
        int target = IntStream.range(0, roles.size())
                .filter(i -> roles.get(i) != Role.REFERENCE)
                .findFirst()
                .orElse(0);
        Clip clip = run.clip(number, intervals, playback.gapSeconds());
        return new TrialStimuli(List.of(clip), 0, List.of(), Optional.of(layout), rovesDb, OptionalInt.of(target));
    }
}
