package org.tragus.protocols.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.Observation;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.Stimulus;

/** A run with right and wrong answers: a procedure's trials, or a single one. */
final class ChoiceTrack implements RunController {
    private final Condition condition;
    private final TrialDraws draws;
    private Optional<Procedure> procedure;
    private int trials;

    ChoiceTrack(Condition condition, TrialDraws draws) {
        this.condition = condition;
        this.draws = draws;
        procedure = condition.schedule().map(schedule -> schedule.method().begin(draws.ofRun("procedure")));
    }

    @Override
    public Trial trial(int number) {
        Task.Choice task = (Task.Choice) condition.task();
        Optional<Trial.Step> step = condition.schedule().map(schedule -> {
            boolean catchTrial = draws.of("catch", number).nextDouble() < schedule.catchRate();
            return new Trial.Step(
                    schedule.method(),
                    catchTrial ? schedule.catchValue() : procedure.orElseThrow().nextValue(),
                    catchTrial);
        });
        Paradigm.Layout layout = task.paradigm().draw(draws.of("layout", number));
        RandomStream roving = draws.of("rove", number);
        List<Double> rovesDb = layout.intervals().stream()
                .map(role -> task.roveDb() == 0 ? 0 : (roving.nextDouble() - 0.5) * task.roveDb())
                .toList();
        double value = step.map(Trial.Step::value).orElse(0.0);
        Supplier<List<Stimulus>> intervals = () -> IntStream.range(0, rovesDb.size())
                .mapToObj(i -> draws.placed(
                                number,
                                condition.stimuli().of(layout.intervals().get(i), value))
                        .louderBy(rovesDb.get(i)))
                .toList();
        return new Trial.Choice(
                number,
                draws.run(),
                task,
                condition,
                step,
                layout,
                rovesDb,
                draws.mirrored(number),
                draws.clip(number, intervals, task.gapSeconds()));
    }

    @Override
    public Outcome answer(Trial trial, Response response) {
        trials++;
        Trial.Choice choice = (Trial.Choice) trial;
        boolean correct = response.equals(choice.expected());
        if (choice.step().filter(Trial.Step::catchTrial).isEmpty()) {
            procedure = procedure.map(state -> state.after(Observation.of(correct)));
        }
        Optional<Threshold> result = procedure.flatMap(Procedure::result);
        return new Outcome(Optional.of(correct), procedure.isEmpty() || result.isPresent(), result, Optional.empty());
    }

    @Override
    public int answered() {
        return trials;
    }
}
