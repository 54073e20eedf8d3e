package org.tragus.protocols.listener;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tragus.protocols.session.FormTrial;
import org.tragus.protocols.session.RatingTrial;
import org.tragus.protocols.session.Response;
import org.tragus.protocols.task.Form;
import org.tragus.protocols.task.Rating;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.Numbers;

/** What a simulated listener thinks of sounds that have no right answer, and what it writes into a form. */
final class SimulatedRatings {
    private SimulatedRatings() {}

    /** From 30 to 80, by the level's name alone, so that all simulated listeners agree. */
    static double of(String level) {
        return 30 + 50 * RandomStream.of(0, level).nextDouble();
    }

    static Response rated(RatingTrial trial, IntToDoubleFunction rating) {
        return new Response.Rated(IntStream.range(0, trial.options().size())
                .mapToObj(option -> trial.task().scales().stream()
                        .map(scale -> (int) Math.max(0, Math.min(Rating.TOP, Math.round(rating.applyAsDouble(option)))))
                        .toList())
                .toList());
    }

    /** It agrees to take part, and gives a form any answers that it takes. */
    static Response filled(FormTrial trial, RandomStream random) {
        if (!(trial.task() instanceof Form form)) {
            return Response.of(0);
        }
        return new Response.Filled(form.fields().stream()
                .map(field -> switch (field.type()) {
                    case TEXT -> "simulated";
                    case CHOICE ->
                        field.choices().get(random.nextInt(field.choices().size()));
                    case NUMBER -> {
                        double low = Double.isFinite(field.min()) ? field.min() : Math.min(0, field.max() - 100);
                        double high = Double.isFinite(field.max()) ? field.max() : low + 100;
                        yield Numbers.significant(
                                Math.max(low, Math.min(high, Math.rint(low + (high - low) * random.nextDouble()))), 14);
                    }
                })
                .toList());
    }
}
