package org.tragus.protocols.session.trial;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.geometry.Direction;

/**
 * One trial of any task, down to the last random draw.
 *
 * @param number from 1, over the whole session
 * @param condition the run's condition, or the first of them if several meet in the run
 * @param step empty in a block without a procedure
 * @param mirrored whether left and right were swapped
 */
public record Trial(
        int number, Run run, Condition condition, Optional<Trial.Step> step, boolean mirrored, TrialStimuli stimuli) {
    /**
     * A procedure's part in a trial.
     *
     * @param value the magnitude that the procedure chose
     * @param catchTrial whether this is an easy trial, whose score the procedure does not see
     */
    public record Step(ProcedureSettings procedure, double value, boolean catchTrial) {}

    public Task task() {
        return condition.task();
    }

    public List<Clip> clips() {
        return stimuli.clips();
    }

    public boolean isCatch() {
        return step.filter(Step::catchTrial).isPresent();
    }

    /** The variable's value, as the procedure chose it or as an adjustment began. */
    public OptionalDouble value() {
        Optional<Double> start = adjusted().map(control -> control.valueAt(stimuli.firstClip()));
        return start.or(() -> step.map(Step::value)).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** The variable's value when the response was given, which differs from {@link #value} in an adjustment. */
    public OptionalDouble valueAfter(Response response) {
        return adjusted()
                .map(control -> OptionalDouble.of(control.valueAt(control.stepOf(response))))
                .orElseGet(this::value);
    }

    /** Present if the subject sets a variable, of which each clip is one step. */
    public Optional<AdjustedVariable> adjusted() {
        return task().runDesign().adjusted();
    }

    /**
     * The indices of the clips whose hash is stored: all of them, but in an adjustment only the step that was confirmed, or
     * without a response the step at which it began.
     */
    public List<Integer> recordedClips(Optional<Response> response) {
        return adjusted()
                .map(control -> List.of(response.map(control::stepOf).orElse(stimuli.firstClip())))
                .orElseGet(() -> IntStream.range(0, clips().size()).boxed().toList());
    }

    /** Where the target was presented, after any mirroring. */
    public Optional<Direction> target() {
        return stimuli.targetInterval().stream()
                .mapToObj(interval -> clips().get(0).intervals().get(interval).direction())
                .findFirst();
    }

    /** The right response; empty if the task has no scorer. */
    public Optional<Response> expected() {
        return task().scorer().map(scorer -> scorer.expected(stimuli));
    }

    public boolean accepts(Response response) {
        return task().responseFormat().accepts(response, stimuli);
    }

    /** The response as it appears in results. */
    public String label(Response response) {
        return task().responseFormat().labelOf(response, stimuli);
    }

    public List<ResponseItem> items(Response response) {
        return task().responseFormat().itemsOf(response, stimuli);
    }
}
