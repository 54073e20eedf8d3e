package org.tragus.protocols.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.Stimulus;

/** A run of a procedure while it lasts. */
final class Track {
    private final Run run;
    private final Condition condition;
    private final Condition.Tracking tracking;
    private final Task.Choice task;
    private Procedure procedure;
    private int trials;

    Track(Run run, Condition condition, long seed) {
        this.run = run;
        this.condition = condition;
        tracking = condition.tracking().orElseThrow();
        task = (Task.Choice) condition.task();
        procedure = tracking.method().begin(RandomStream.of(seed, "procedure", run.number()));
    }

    Trial.Choice trial(int number, long seed) {
        boolean catchTrial = RandomStream.of(seed, "catch", number).nextDouble() < tracking.catchRate();
        double value = catchTrial ? tracking.catchValue() : procedure.nextValue();
        Paradigm.Layout layout = task.paradigm().draw(RandomStream.of(seed, "layout", number));
        RandomStream roving = RandomStream.of(seed, "rove", number);
        List<Double> rovesDb = new ArrayList<>();
        List<Stimulus> intervals = new ArrayList<>();
        for (Role role : layout.intervals()) {
            double roveDb = task.roveDb() == 0 ? 0 : (roving.nextDouble() - 0.5) * task.roveDb();
            rovesDb.add(roveDb);
            intervals.add(condition.stimuli().of(role, value).louderBy(roveDb));
        }
        Trial.Clip clip = new Trial.Clip(
                List.copyOf(intervals),
                task.gapSeconds(),
                RandomStream.of(seed, "noise", number).nextLong());
        return new Trial.Choice(
                number, run, task, tracking.method(), value, catchTrial, layout, List.copyOf(rovesDb), clip);
    }

    Outcome answer(Trial.Choice trial, Response response) {
        boolean correct = response.equals(trial.expected());
        trials++;
        if (!trial.catchTrial()) {
            procedure = procedure.after(correct);
        }
        Optional<Threshold> result = procedure.result();
        return new Outcome(Optional.of(correct), result.isPresent(), result);
    }

    /** The share of the run that is done. It stays short of 1, since a staircase may take longer than expected. */
    double progress() {
        return Math.min(trials, condition.expectedTrials() - 1.0) / condition.expectedTrials();
    }
}
