package org.tragus.protocols.listener;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.protocols.acoustic.Localizer;
import org.tragus.protocols.acoustic.Observer;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.DioticHrtf;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Sound;

/** A subject who listens. It gives the auditory model a trial's samples and the cue to attend to, and nothing else. */
record AcousticSubject(
        Supplier<Localizer> ears,
        double noise,
        Renderer renderer,
        Trial trial,
        IntFunction<RenderedTrial> heard,
        RandomStream random)
        implements SimulatedSubject {
    /** An example is heard with a margin of 20 ms around it. */
    private static final int MARGINS_PER_SECOND = 50;

    @Override
    public int choose(List<String> answers, int expected, DecisionRule rule) {
        return switch (rule) {
            case NAMED_SIDE -> TargetCues.category(answers, locate(false));
            case WHICH_WAY -> {
                Observer observer = observer(0);
                yield TargetCues.of(trial.condition())
                        .map(observer::directionOfChange)
                        .orElseGet(() -> random.nextInt(2));
            }
            case MATCH_LAST -> observer(0).matchOfLast();
            case SAME_DIFFERENT -> observer(0).differs() ? 1 : 0;
            case YES_NO -> observer(0).differsFrom(example()) ? 0 : 1;
            case WHICH_INTERVAL -> {
                Observer observer = observer(0);
                // Of three or more, the target is the odd one whatever it sounds like.
                yield answers.size() > 2
                        ? observer.odd()
                        : TargetCues.of(trial.condition())
                                .map(observer::strongestInterval)
                                .orElseGet(() -> observer.leastLike(example()));
            }
        };
    }

    @Override
    public List<Integer> mostDifferent(int count) {
        double[] contrasts = IntStream.range(0, trial.clips().size())
                .mapToDouble(clip -> observer(clip).contrast())
                .toArray();
        return IntStream.range(0, contrasts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(clip -> -contrasts[clip]))
                .limit(count)
                .toList();
    }

    @Override
    public boolean consents() {
        return true;
    }

    private Observer observer(int clip) {
        return new Observer(heard.apply(clip), noise, random);
    }

    /** The reference, as a subject would have been played it beforehand. */
    private Stereo example() {
        Stimulus reference =
                trial.condition().stimuli().of(Role.REFERENCE, trial.condition().start());
        Stimulus placed =
                trial.mirrored() ? reference.from(reference.direction().mirrored()) : reference;
        return RenderedTrial.of(List.of(renderer.render(placed, random)), 0)
                .interval(0, renderer.sampleRateHz() / MARGINS_PER_SECOND);
    }

    @Override
    public Direction locate(boolean inHorizontalPlane) {
        return ears.get().locate(heard.apply(0).audio(), dry(0), inHorizontalPlane, noise, random);
    }

    /** Judges by likeness to the open reference, or else to the sound of the subject's own ears from the same direction. */
    @Override
    public double quality(int option) {
        double unlikeness = trial.stimuli().hasOpenReference()
                ? observer(option)
                        .unlikeness(heard.apply(trial.stimuli().firstClip())
                                .interval(0, renderer.sampleRateHz() / MARGINS_PER_SECOND))
                : ears.get()
                        .unlikeness(
                                heard.apply(option).audio(),
                                dry(option),
                                trial.clips().get(option).intervals().get(0).direction(),
                                noise,
                                random);
        return MAX_QUALITY / Math.max(1, Math.sqrt(unlikeness / 2));
    }

    /** Searches for the best step in ever finer strides, as a person would. */
    @Override
    public int adjust(AdjustedVariable control) {
        int steps = control.steps();
        int best = steps / 2;
        for (int stride = Math.max(1, steps / 8); stride > 0; stride /= 4) {
            double smallest = Double.POSITIVE_INFINITY;
            int middle = best;
            for (int step = middle - 4 * stride; step <= middle + 4 * stride; step += stride) {
                double error =
                        step < 0 || step > steps ? smallest : observer(step).misadjustment();
                best = error < smallest ? step : best;
                smallest = Math.min(smallest, error);
            }
        }
        return best;
    }

    /** A clip's sound without an HRTF, which the subject is taken to know. */
    private Stereo dry(int clip) {
        Sound familiar = trial.clips().get(clip).intervals().get(0).sound();
        return renderer.render(
                        new Stimulus(familiar, new DioticHrtf(renderer.sampleRateHz()), Direction.AHEAD, 0, List.of()),
                        random)
                .audio();
    }
}
