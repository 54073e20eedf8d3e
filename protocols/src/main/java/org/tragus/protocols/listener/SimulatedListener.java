package org.tragus.protocols.listener;

import static java.lang.StrictMath.asin;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tragus.protocols.session.Act;
import org.tragus.protocols.session.Answer;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.Response;
import org.tragus.protocols.session.Trial;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.render.Sequence;

/**
 * Answers at once, as a model of right and wrong says. Its draws depend only on the seed and the trial's number, so a
 * resumed session gets the answers that an unbroken one would.
 */
record SimulatedListener(Model model, long seed) implements Listener {
    /** How well it does. */
    interface Model {
        /** Of a right answer. */
        double chance(Trial.Choice trial);

        /** By default anywhere, with every direction alike. */
        default Direction point(Trial.Pointing trial, RandomStream random) {
            return new Direction(360 * random.nextDouble(), Math.toDegrees(asin(2 * random.nextDouble() - 1)));
        }

        default void before(Trial trial) {}
    }

    @Override
    public Act act(Trial trial, IntFunction<Sequence> heard, boolean mayPlay) {
        model.before(trial);
        RandomStream random = RandomStream.of(seed, "listener", trial.number());
        if (trial instanceof Trial.Choice choice) {
            int answers = choice.task().prompt().answers().size();
            int error = random.nextDouble() < model.chance(choice) ? 0 : 1 + random.nextInt(answers - 1);
            return new Answer(Response.of((choice.layout().expected() + error) % answers), 0);
        }
        if (trial instanceof Trial.Pointing pointing) {
            Direction direction = model.point(pointing, random);
            return new Answer(
                    new Response.Pointed(
                            pointing.task().pointer().givesElevation()
                                    ? direction
                                    : new Direction(direction.azimuthDeg(), 0)),
                    0);
        }
        List<Integer> all = IntStream.range(0, trial.clips().size()).boxed().toList();
        return new Answer(
                new Response.Picked(random.shuffled(all).subList(0, ((Task.Selection) trial.task()).choose())), 0);
    }
}
