package org.tragus.protocols.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.Stimulus;

/** A run while it lasts: a procedure's trials, or a single one. */
final class Track {
    private final Run run;
    private final Condition condition;
    private Optional<Procedure> procedure;
    private int trials;

    Track(Run run, Condition condition, long seed) {
        this.run = run;
        this.condition = condition;
        procedure = condition
                .schedule()
                .map(schedule -> schedule.method().begin(RandomStream.of(seed, "procedure", run.number())));
    }

    Trial trial(int number, long seed) {
        boolean mirrored = run.block().delivery().mirrored()
                && RandomStream.of(seed, "mirror", number).nextDouble() < 0.5;
        long noiseSeed = RandomStream.of(seed, "noise", number).nextLong();
        if (condition.task() instanceof Task.Pointing task) {
            Stimulus stimulus = stimulus(Role.TARGET, 0, mirrored);
            return new Trial.Pointing(
                    number,
                    run,
                    task,
                    stimulus.direction(),
                    mirrored,
                    new Trial.Clip(() -> List.of(stimulus), 0, noiseSeed));
        }
        Task.Choice task = (Task.Choice) condition.task();
        Optional<Trial.Step> step = condition.schedule().map(schedule -> {
            boolean catchTrial = RandomStream.of(seed, "catch", number).nextDouble() < schedule.catchRate();
            return new Trial.Step(
                    schedule.method(),
                    catchTrial ? schedule.catchValue() : procedure.orElseThrow().nextValue(),
                    catchTrial);
        });
        Paradigm.Layout layout = task.paradigm().draw(RandomStream.of(seed, "layout", number));
        RandomStream roving = RandomStream.of(seed, "rove", number);
        List<Double> rovesDb = layout.intervals().stream()
                .map(role -> task.roveDb() == 0 ? 0 : (roving.nextDouble() - 0.5) * task.roveDb())
                .toList();
        double value = step.map(Trial.Step::value).orElse(0.0);
        Supplier<List<Stimulus>> intervals = () -> IntStream.range(0, rovesDb.size())
                .mapToObj(i ->
                        stimulus(layout.intervals().get(i), value, mirrored).louderBy(rovesDb.get(i)))
                .toList();
        return new Trial.Choice(
                number,
                run,
                task,
                condition,
                step,
                layout,
                rovesDb,
                mirrored,
                new Trial.Clip(intervals, task.gapSeconds(), noiseSeed));
    }

    Outcome answer(Trial trial, Response response) {
        trials++;
        if (!(trial instanceof Trial.Choice choice)) {
            return new Outcome(Optional.empty(), true, Optional.empty());
        }
        boolean correct = response.equals(choice.expected());
        if (choice.step().filter(Trial.Step::catchTrial).isEmpty()) {
            procedure = procedure.map(state -> state.after(correct));
        }
        Optional<Threshold> result = procedure.flatMap(Procedure::result);
        return new Outcome(Optional.of(correct), procedure.isEmpty() || result.isPresent(), result);
    }

    /** The share of the run that is done. It stays short of 1, since a staircase may take longer than expected. */
    double progress() {
        return Math.min(trials, condition.expectedTrials() - 1.0) / condition.expectedTrials();
    }

    private Stimulus stimulus(Role role, double value, boolean mirrored) {
        Stimulus stimulus = condition.stimuli().of(role, value);
        return mirrored ? stimulus.from(stimulus.direction().mirrored()) : stimulus;
    }
}
