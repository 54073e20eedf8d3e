package org.tragus.protocols.listener;

import static java.lang.StrictMath.asin;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tragus.protocols.session.AdjustmentTrial;
import org.tragus.protocols.session.Answer;
import org.tragus.protocols.session.FormTrial;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.PairTrial;
import org.tragus.protocols.session.RatingTrial;
import org.tragus.protocols.session.Response;
import org.tragus.protocols.session.SubjectAction;
import org.tragus.protocols.session.Trial;
import org.tragus.protocols.task.Rating;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.render.RenderedTrial;

/**
 * Answers at once, as a model says. Its draws depend only on the seed and the trial's number, so a resumed session gets
 * the answers that an unbroken one would.
 */
record SimulatedListener(Model model, long seed) implements Listener {
    /** How well it does. By default it guesses. */
    interface Model {
        /** Of a right answer. */
        double chance(Trial.Choice trial);

        default Direction point(Trial.Pointing trial, RandomStream random) {
            return new Direction(360 * random.nextDouble(), Math.toDegrees(asin(2 * random.nextDouble() - 1)));
        }

        /** How good one of a rating's or a pair's options is, from 0 to 100. */
        default double judge(Trial trial, int option, RandomStream random) {
            return Rating.TOP * random.nextDouble();
        }

        /** The step that it confirms. */
        default int adjust(AdjustmentTrial trial, RandomStream random) {
            return random.nextInt(trial.clips().size());
        }

        default Response fill(FormTrial trial, RandomStream random) {
            return SimulatedRatings.filled(trial, random);
        }

        default void before(Trial trial) {}
    }

    @Override
    public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
        model.before(trial);
        return new Answer(respond(trial, RandomStream.of(seed, "listener", trial.number())), 0);
    }

    private Response respond(Trial trial, RandomStream random) {
        if (trial instanceof Trial.Choice choice) {
            int answers = choice.task().prompt().answers().size();
            int error = random.nextDouble() < model.chance(choice) ? 0 : 1 + random.nextInt(answers - 1);
            return Response.of((choice.layout().expected() + error) % answers);
        }
        if (trial instanceof Trial.Pointing pointing) {
            Direction direction = model.point(pointing, random);
            return new Response.Pointed(
                    pointing.task().pointer().givesElevation() ? direction : new Direction(direction.azimuthDeg(), 0));
        }
        if (trial instanceof RatingTrial rating) {
            return SimulatedRatings.rated(rating, option -> model.judge(trial, option, random));
        }
        if (trial instanceof PairTrial) {
            return Response.of(model.judge(trial, 0, random) >= model.judge(trial, 1, random) ? 0 : 1);
        }
        if (trial instanceof AdjustmentTrial adjustment) {
            return Response.of(model.adjust(adjustment, random));
        }
        if (trial instanceof FormTrial form) {
            return model.fill(form, random);
        }
        List<Integer> all = IntStream.range(0, trial.clips().size()).boxed().toList();
        return new Response.Picked(random.shuffled(all).subList(0, ((Task.Selection) trial.task()).choose()));
    }
}
