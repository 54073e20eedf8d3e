package org.tragus.protocols.acoustic;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.RenderedTrial;

/** Decides forced-choice tasks from one trial's intervals. An answer is the index of a button or an interval. */
public final class Observer {
    /** The target has more of the cue, or less if {@code sign} is negative. */
    public record TargetCue(Cue cue, int sign) {}

    /** An interval is heard with a margin of up to 20 ms. */
    private static final int MARGINS_PER_SECOND = 50;
    /** Two sounds are called different beyond this multiple of the distance that internal noise alone gives. */
    private static final double DIFFERENT_CRITERION = 1.2;

    private final List<Percept> percepts;
    private final double noise;
    private final RandomStream random;

    public Observer(RenderedTrial sound, double noise, RandomStream random) {
        this.noise = noise;
        this.random = random;
        // The margin includes what rings on after an interval, but never reaches the next one.
        int margin = Math.min(sound.timeline().gapFrames() / 2, sound.audio().sampleRateHz() / MARGINS_PER_SECOND);
        int marginFrames = sound.timeline().count() == 1 ? sound.audio().sampleRateHz() / MARGINS_PER_SECOND : margin;
        percepts = IntStream.range(0, sound.timeline().count())
                .mapToObj(i -> Percept.of(sound.interval(i, marginFrames), noise, random))
                .toList();
    }

    /** Returns 1 if the second interval has more of the cue than the first, and otherwise 0. */
    public int directionOfChange(TargetCue targetCue) {
        return strength(1, targetCue) > strength(0, targetCue) ? 1 : 0;
    }

    /** The interval that has most of the cue. */
    public int strongestInterval(TargetCue targetCue) {
        return argMax(i -> strength(i, targetCue));
    }

    /** The interval that is least like the others. */
    public int odd() {
        return argMax(
                i -> percepts.stream().mapToDouble(percepts.get(i)::distance).sum());
    }

    /** The interval that is least like an example of the reference. */
    public int leastLike(Stereo example) {
        Percept reference = Percept.of(example, noise, random);
        return argMax(i -> percepts.get(i).distance(reference));
    }

    /** Which of the first two intervals the third is more like. */
    public int matchOfLast() {
        return percepts.get(2).distance(percepts.get(0)) <= percepts.get(2).distance(percepts.get(1)) ? 0 : 1;
    }

    public boolean differs() {
        return contrast() > DIFFERENT_CRITERION * Percept.NOISE_DISTANCE;
    }

    public boolean differsFrom(Stereo example) {
        return unlikeness(example) > DIFFERENT_CRITERION;
    }

    /** The first interval's distance from an example, where 1 is expected for a second hearing of the same sound. */
    public double unlikeness(Stereo example) {
        return percepts.get(0).distance(Percept.of(example, noise, random)) / Percept.NOISE_DISTANCE;
    }

    /** The distance between two intervals, or a single interval's lateral offset from the midline. */
    public double misadjustment() {
        return percepts.size() > 1 ? contrast() : Math.abs(percepts.get(0).leftwardSeconds());
    }

    /** The perceptual distance between the first two intervals. */
    public double contrast() {
        return percepts.get(0).distance(percepts.get(1));
    }

    private double strength(int interval, TargetCue targetCue) {
        double side = targetCue.cue() == Cue.SIDEWARD
                ? Math.signum(
                        percepts.stream().mapToDouble(Percept::leftwardSeconds).sum())
                : 1;
        return targetCue.sign() * side * percepts.get(interval).along(targetCue.cue());
    }

    private int argMax(IntToDoubleFunction score) {
        return IntStream.range(0, percepts.size())
                .boxed()
                .max(Comparator.comparingDouble(score::applyAsDouble))
                .orElseThrow();
    }
}
