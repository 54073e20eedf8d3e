package org.tragus.protocols.acoustic;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.RenderedTrial;

/** Decides the forced-choice tasks from one trial's intervals. Answers are places on the screen, from 0. */
public final class Observer {
    /** The target has more of the cue, or less if {@code sign} is negative. */
    public record Briefing(Cue cue, int sign) {}

    private final List<Percept> heard;
    private final double noise;
    private final RandomStream random;

    public Observer(RenderedTrial sound, double noise, RandomStream random) {
        this.noise = noise;
        this.random = random;
        // Each interval is heard with what rings after it, up to the next.
        int margin = Math.min(sound.timeline().gapFrames() / 2, sound.audio().sampleRateHz() / 50);
        int around = sound.timeline().count() == 1 ? sound.audio().sampleRateHz() / 50 : margin;
        heard = IntStream.range(0, sound.timeline().count())
                .mapToObj(i -> Percept.of(sound.interval(i, around), noise, random))
                .toList();
    }

    /** 1 if the second interval has more of the cue than the first, else 0. */
    public int whichWay(Briefing briefing) {
        return strength(1, briefing) > strength(0, briefing) ? 1 : 0;
    }

    public int mostOf(Briefing briefing) {
        return best(i -> strength(i, briefing));
    }

    /** The interval that is least like the others. */
    public int odd() {
        return best(i -> heard.stream().mapToDouble(heard.get(i)::distance).sum());
    }

    /** The interval that is least like an example of the reference. */
    public int leastLike(Stereo example) {
        Percept known = Percept.of(example, noise, random);
        return best(i -> heard.get(i).distance(known));
    }

    /** Which of the first two intervals the third is more like. */
    public int matchOfLast() {
        return heard.get(2).distance(heard.get(0)) <= heard.get(2).distance(heard.get(1)) ? 0 : 1;
    }

    public boolean differs() {
        return contrast() > 1.2 * Percept.SAME;
    }

    public boolean differsFrom(Stereo example) {
        return unlikeness(example) > 1.2;
    }

    /** How unlike an example the first interval is, where 1 is a second hearing of the same sound. */
    public double unlikeness(Stereo example) {
        return heard.get(0).distance(Percept.of(example, noise, random)) / Percept.SAME;
    }

    /** How unlike each other two intervals are, or how far a single one is from the middle. */
    public double misadjustment() {
        return heard.size() > 1 ? contrast() : Math.abs(heard.get(0).leftwardSeconds());
    }

    /** How unlike the first two intervals are. */
    public double contrast() {
        return heard.get(0).distance(heard.get(1));
    }

    private double strength(int interval, Briefing briefing) {
        double side = briefing.cue() == Cue.SIDEWARD
                ? Math.signum(
                        heard.stream().mapToDouble(Percept::leftwardSeconds).sum())
                : 1;
        return briefing.sign() * side * heard.get(interval).along(briefing.cue());
    }

    private int best(IntToDoubleFunction score) {
        return IntStream.range(0, heard.size())
                .boxed()
                .max(Comparator.comparingDouble(score::applyAsDouble))
                .orElseThrow();
    }
}
