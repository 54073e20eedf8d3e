package org.tragus.protocols.listener;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.tragus.protocols.session.Answer;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.Response;
import org.tragus.protocols.session.Trial;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.Sequence;

/**
 * Answers at once, rightly or wrongly as a model says. Its draws depend only on the seed and the trial's number, so a
 * resumed session gets the answers that an unbroken one would.
 */
record SimulatedListener(Model model, long seed) implements Listener {
    /** The chance of a right answer. */
    interface Model {
        double chance(Trial.Choice trial);

        default void before(Trial trial) {}
    }

    @Override
    public Answer choose(Trial.Choice trial, Sequence heard) {
        model.before(trial);
        RandomStream random = RandomStream.of(seed, "listener", trial.number());
        int answers = trial.task().prompt().answers().size();
        int error = random.nextDouble() < model.chance(trial) ? 0 : 1 + random.nextInt(answers - 1);
        return new Answer(Response.of((trial.layout().expected() + error) % answers), 0);
    }

    @Override
    public Answer select(Trial.Selection trial, IntConsumer play) {
        model.before(trial);
        List<Integer> all = IntStream.range(0, trial.options().size()).boxed().toList();
        return new Answer(
                new Response(RandomStream.of(seed, "listener", trial.number())
                        .shuffled(all)
                        .subList(0, trial.task().choose())),
                0);
    }
}
