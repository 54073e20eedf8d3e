package org.tragus.protocols.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;

/** What is put to the subject, down to the last random draw. */
public sealed interface Trial
        permits Trial.Choice, Trial.Pointing, SelectionTrial, RatingTrial, PairTrial, AdjustmentTrial, FormTrial {
    /** From 1, over the whole session. */
    int number();

    Run run();

    Task task();

    /** The trial's sounds. */
    default List<Clip> clips() {
        return options().stream().map(Alternative::clip).toList();
    }

    /** The conditions that it sets side by side, in the order shown. */
    default List<Alternative> options() {
        return List.of();
    }

    /** The clip that sounds first. */
    default int firstClip() {
        return 0;
    }

    /** The clips that stand for it in the journal. The response is empty if it was spoilt. */
    default List<Integer> recorded(Optional<Response> response) {
        return IntStream.range(0, clips().size()).boxed().toList();
    }

    /** The variable's value, as the procedure chose it or as an adjustment began. */
    default OptionalDouble value() {
        return OptionalDouble.empty();
    }

    boolean accepts(Response response);

    /** The pieces of a response that has several. */
    default List<ResponseItem> parts(Response response) {
        return List.of();
    }

    /** A response as it appears in results. */
    String label(Response response);

    /** Where the target was presented, with any mirroring. */
    default Optional<Direction> target() {
        return Optional.empty();
    }

    default boolean mirrored() {
        return false;
    }

    /** Intervals that are played together. They are worked out only when asked for, which a rehearsal never does. */
    record Clip(Supplier<List<Stimulus>> stimuli, double gapSeconds, long noiseSeed) {
        public List<Stimulus> intervals() {
            return stimuli.get();
        }

        /** With the head facing ahead. */
        public RenderedTrial render(Renderer renderer) {
            List<Stimulus> intervals = intervals();
            return RenderedTrial.of(
                    IntStream.range(0, intervals.size())
                            .mapToObj(i -> renderer.render(intervals.get(i), noise(i)))
                            .toList(),
                    gapSeconds);
        }

        RandomStream noise(int interval) {
            return RandomStream.of(noiseSeed, "interval", interval);
        }
    }

    /**
     * A procedure's part in a trial.
     *
     * @param value the magnitude that it chose
     * @param catchTrial whether this is an easy trial that it does not see
     */
    record Step(ProcedureSettings method, double value, boolean catchTrial) {}

    /**
     * A trial with a right answer.
     *
     * @param step empty in a block without a procedure
     * @param rovesDb the random gain of each interval
     */
    record Choice(
            int number,
            Run run,
            Task.Choice task,
            Condition condition,
            Optional<Step> step,
            Paradigm.Layout layout,
            List<Double> rovesDb,
            boolean mirrored,
            Clip clip)
            implements Trial {
        @Override
        public List<Clip> clips() {
            return List.of(clip);
        }

        @Override
        public String label(Response response) {
            return task.prompt().answers().get(response.only());
        }

        @Override
        public Optional<Direction> target() {
            List<Role> roles = layout.intervals();
            int interval = IntStream.range(0, roles.size())
                    .filter(i -> roles.get(i) != Role.REFERENCE)
                    .findFirst()
                    .orElse(0);
            return Optional.of(clip.intervals().get(interval).direction());
        }

        @Override
        public boolean accepts(Response response) {
            return response.picks(1, task.prompt().answers().size());
        }

        @Override
        public OptionalDouble value() {
            return step.stream().mapToDouble(Step::value).findFirst();
        }

        public Response expected() {
            return Response.of(layout.expected());
        }
    }

    /** One sound to point at. */
    record Pointing(int number, Run run, Task.Pointing task, Direction direction, boolean mirrored, Clip clip)
            implements Trial {
        @Override
        public List<Clip> clips() {
            return List.of(clip);
        }

        @Override
        public String label(Response response) {
            Direction direction = ((Response.Pointed) response).direction();
            return Numbers.significant(direction.azimuthDeg(), 5)
                    + (task.pointer().givesElevation() ? " " + Numbers.significant(direction.elevationDeg(), 5) : "");
        }

        @Override
        public Optional<Direction> target() {
            return Optional.of(direction);
        }

        @Override
        public boolean accepts(Response response) {
            return response instanceof Response.Pointed;
        }
    }

    /** One of several conditions in a trial. {@code place} is its place among those of its run. */
    record Alternative(int place, String label, Clip clip) {}
}
