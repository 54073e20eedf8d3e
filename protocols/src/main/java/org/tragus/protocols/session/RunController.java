package org.tragus.protocols.session;

import java.util.List;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.task.Adjustment;
import org.tragus.protocols.task.PairedComparison;
import org.tragus.protocols.task.Rating;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.render.Stimulus;

/** A run while it lasts. */
interface RunController {
    /** The next trial. Asking changes nothing, so a spoilt trial is simply asked for again under its next number. */
    Trial trial(int number);

    Outcome answer(Trial trial, Response response);

    /** How many of its trials are answered. */
    int answered();

    /** {@code conditions} are those that meet in this run: one, unless the task compares them. */
    static RunController of(Run run, List<Condition> conditions, long seed, int enrolment) {
        Condition first = conditions.get(0);
        TrialDraws draws = new TrialDraws(run, seed);
        if (first.task() instanceof PairedComparison task) {
            return new PairTrack(task, conditions, draws);
        }
        if (first.task() instanceof Adjustment task) {
            return new AdjustmentTrack(task, first, draws);
        }
        if (first.task() instanceof Rating task) {
            return new SingleTrack(number -> RatingTrial.draw(number, task, conditions, draws));
        }
        if (first.task() instanceof Task.Selection task) {
            return new SingleTrack(number -> SelectionTrial.draw(number, task, conditions, enrolment, draws));
        }
        if (first.task() instanceof Task.Pointing task) {
            return new SingleTrack(number -> {
                Stimulus stimulus = draws.placed(number, first.stimuli().of(Role.TARGET, 0));
                return new Trial.Pointing(
                        number,
                        run,
                        task,
                        stimulus.direction(),
                        draws.mirrored(number),
                        draws.clip(number, () -> List.of(stimulus), 0));
            });
        }
        return first.task().silent()
                ? new SingleTrack(number -> new FormTrial(number, run, first.task()))
                : new ChoiceTrack(first, draws);
    }
}
