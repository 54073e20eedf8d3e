package org.tragus.protocols.listener;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.protocols.acoustic.Localizer;
import org.tragus.protocols.acoustic.Observer;
import org.tragus.protocols.session.AdjustmentTrial;
import org.tragus.protocols.session.Answer;
import org.tragus.protocols.session.FormTrial;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.PairTrial;
import org.tragus.protocols.session.RatingTrial;
import org.tragus.protocols.session.Response;
import org.tragus.protocols.session.SubjectAction;
import org.tragus.protocols.session.Trial;
import org.tragus.protocols.task.Abx;
import org.tragus.protocols.task.Category;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Rating;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.SameDifferent;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.WhichWay;
import org.tragus.protocols.task.YesNo;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.DioticHrtf;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Sound;

/** Hands the acoustic model a trial's samples and its briefing, and nothing else. */
record AcousticListener(Supplier<Localizer> ears, double noise, Renderer renderer, long seed) implements Listener {
    @Override
    public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
        RandomStream random = RandomStream.of(seed, "listener", trial.number());
        Response response;
        if (trial instanceof Trial.Choice choice) {
            response = Response.of(choose(choice, heard.apply(0), random));
        } else if (trial.task() instanceof Task.Pointing task) {
            Direction direction = locate(trial, heard.apply(0), !task.pointer().givesElevation(), random);
            response = new Response.Pointed(
                    task.pointer().givesElevation() ? direction : new Direction(direction.azimuthDeg(), 0));
        } else if (trial instanceof RatingTrial rating) {
            response = SimulatedRatings.rated(rating, option -> judge(trial, option, heard, random));
        } else if (trial instanceof PairTrial) {
            response = Response.of(judge(trial, 0, heard, random) >= judge(trial, 1, heard, random) ? 0 : 1);
        } else if (trial instanceof AdjustmentTrial) {
            response = Response.of(adjust(trial.clips().size() - 1, heard, random));
        } else if (trial instanceof FormTrial form) {
            response = SimulatedRatings.filled(form, random);
        } else {
            double[] contrasts = IntStream.range(0, trial.clips().size())
                    .mapToDouble(clip -> new Observer(heard.apply(clip), noise, random).contrast())
                    .toArray();
            response = new Response.Picked(IntStream.range(0, contrasts.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(clip -> -contrasts[clip]))
                    .limit(((Task.Selection) trial.task()).choose())
                    .toList());
        }
        return new Answer(response, 0);
    }

    private int choose(Trial.Choice trial, RenderedTrial sound, RandomStream random) {
        Paradigm paradigm = trial.task().paradigm();
        if (paradigm instanceof Category) {
            return TargetCues.category(trial.task().prompt().answers(), locate(trial, sound, false, random));
        }
        Observer observer = new Observer(sound, noise, random);
        Optional<Observer.Briefing> briefing = TargetCues.of(trial.condition());
        if (paradigm instanceof WhichWay) {
            return briefing.map(observer::whichWay).orElseGet(() -> random.nextInt(2));
        }
        if (paradigm instanceof Abx) {
            return observer.matchOfLast();
        }
        if (paradigm instanceof SameDifferent) {
            return observer.differs() ? 1 : 0;
        }
        if (paradigm instanceof YesNo) {
            return observer.differsFrom(example(trial, random)) ? 0 : 1;
        }
        // Of three or more, the target is the odd one whatever it sounds like.
        return paradigm.intervals() > 2
                ? observer.odd()
                : briefing.map(observer::mostOf).orElseGet(() -> observer.leastLike(example(trial, random)));
    }

    /** The reference, as a subject would have been played it beforehand. */
    private Stereo example(Trial.Choice trial, RandomStream random) {
        Stimulus reference =
                trial.condition().stimuli().of(Role.REFERENCE, trial.condition().start());
        Stimulus placed =
                trial.mirrored() ? reference.from(reference.direction().mirrored()) : reference;
        return RenderedTrial.of(List.of(renderer.render(placed, random)), 0).interval(0, renderer.sampleRateHz() / 50);
    }

    private Direction locate(Trial trial, RenderedTrial sound, boolean level, RandomStream random) {
        return ears.get().locate(sound.audio(), dry(trial, 0, random), level, noise, random);
    }

    /** By how like the open reference it is, or else how like its own ears' sound from where it is said to be. */
    private double judge(Trial trial, int option, IntFunction<RenderedTrial> heard, RandomStream random) {
        double unlikeness = trial instanceof RatingTrial rating
                        && rating.reference().isPresent()
                ? new Observer(heard.apply(option), noise, random)
                        .unlikeness(heard.apply(trial.firstClip()).interval(0, renderer.sampleRateHz() / 50))
                : ears.get()
                        .unlikeness(
                                heard.apply(option).audio(),
                                dry(trial, option, random),
                                trial.clips().get(option).intervals().get(0).direction(),
                                noise,
                                random);
        return Rating.TOP / Math.max(1, Math.sqrt(unlikeness / 2));
    }

    /** Closes in on the best step, a few at a time, as a person would. */
    private int adjust(int steps, IntFunction<RenderedTrial> heard, RandomStream random) {
        int best = steps / 2;
        for (int stride = Math.max(1, steps / 8); stride > 0; stride /= 4) {
            double least = Double.POSITIVE_INFINITY;
            int middle = best;
            for (int step = middle - 4 * stride; step <= middle + 4 * stride; step += stride) {
                double error = step < 0 || step > steps
                        ? least
                        : new Observer(heard.apply(step), noise, random).misadjustment();
                best = error < least ? step : best;
                least = Math.min(least, error);
            }
        }
        return best;
    }

    private Stereo dry(Trial trial, int clip, RandomStream random) {
        Sound familiar = trial.clips().get(clip).intervals().get(0).sound();
        return renderer.render(
                        new Stimulus(familiar, new DioticHrtf(renderer.sampleRateHz()), Direction.AHEAD, 0, List.of()),
                        random)
                .audio();
    }
}
