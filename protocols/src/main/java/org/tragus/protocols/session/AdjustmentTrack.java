package org.tragus.protocols.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.task.Adjustment;
import org.tragus.protocols.task.Role;

/** A run of settings, whose mean is its threshold. */
final class AdjustmentTrack implements RunController {
    private final Adjustment task;
    private final Condition condition;
    private final TrialDraws draws;
    private final List<Double> settings = new ArrayList<>();

    AdjustmentTrack(Adjustment task, Condition condition, TrialDraws draws) {
        this.task = task;
        this.condition = condition;
        this.draws = draws;
    }

    @Override
    public Trial trial(int number) {
        List<Role> roles = task.compares() ? List.of(Role.REFERENCE, Role.TARGET) : List.of(Role.TARGET);
        List<Trial.Clip> clips = IntStream.rangeClosed(0, task.steps())
                .mapToObj(step -> draws.clip(
                        number,
                        () -> roles.stream()
                                .map(role ->
                                        draws.placed(number, condition.stimuli().of(role, task.valueAt(step))))
                                .toList(),
                        task.gapSeconds()))
                .toList();
        return new AdjustmentTrial(
                number,
                draws.run(),
                task,
                draws.of("start", number).nextInt(clips.size()),
                draws.mirrored(number),
                clips);
    }

    @Override
    public Outcome answer(Trial trial, Response response) {
        settings.add(task.valueAt(response.only()));
        boolean ended = settings.size() == task.settings();
        return new Outcome(
                Optional.empty(),
                ended,
                ended ? Optional.of(Threshold.ofSettings(task.variable(), settings)) : Optional.empty(),
                Optional.empty());
    }

    @Override
    public int answered() {
        return settings.size();
    }
}
