package org.tragus.protocols.session;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.protocols.procedure.Method;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Sequence;
import org.tragus.stimuli.render.Stimulus;

/** What is put to the subject, down to the last random draw. */
public sealed interface Trial {
    /** From 1, over the whole session. */
    int number();

    Run run();

    /** The trial's sounds, each played as one buffer. */
    List<Clip> clips();

    /** A response as it appears in results. */
    String label(Response response);

    /** Intervals that are played together. Fresh noise is drawn from {@code noiseSeed}. */
    record Clip(List<Stimulus> intervals, double gapSeconds, long noiseSeed) {
        public Sequence render(Renderer renderer) {
            return Sequence.of(
                    IntStream.range(0, intervals.size())
                            .mapToObj(i -> renderer.render(intervals.get(i), RandomStream.of(noiseSeed, "interval", i)))
                            .toList(),
                    gapSeconds);
        }
    }

    /**
     * A trial with a right answer.
     *
     * @param value the magnitude that the procedure chose
     * @param catchTrial whether it is an easy trial that the procedure does not see
     * @param rovesDb the random gain of each interval
     */
    record Choice(
            int number,
            Run run,
            Task.Choice task,
            Method method,
            double value,
            boolean catchTrial,
            Paradigm.Layout layout,
            List<Double> rovesDb,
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

        public Response expected() {
            return Response.of(layout.expected());
        }
    }

    /** Options to listen to and choose among, in the order shown. */
    record Selection(int number, Run run, Task.Selection task, List<Alternative> options) implements Trial {
        /** {@code place} is that of the option's condition in its block. */
        public record Alternative(int place, String label, Clip clip) {}

        @Override
        public List<Clip> clips() {
            return options.stream().map(Alternative::clip).toList();
        }

        @Override
        public String label(Response response) {
            return chosen(response).stream().map(Alternative::label).collect(Collectors.joining("; "));
        }

        List<Alternative> chosen(Response response) {
            return response.indices().stream()
                    .map(options::get)
                    .sorted(Comparator.comparingInt(Alternative::place))
                    .toList();
        }
    }
}
