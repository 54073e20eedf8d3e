package org.tragus.stimuli.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;

/** A trial's intervals in one buffer, so that the sound card's clock times them. */
public record Sequence(Stereo audio, List<Interval> intervals) {
    /** The room before and after the sounds is a multiple of this, so that it does not give away a modification. */
    private static final int MARGINS_PER_SECOND = 20;

    /** The frames that an interval takes up. */
    public record Interval(int startFrame, int endFrame) {}

    /**
     * Every interval is as long as the longest sound. The gap counts from the end of that to the start of the next,
     * and a room's reverberation rings on into it.
     */
    public static Sequence of(List<Rendering> parts, double gapSeconds) {
        int rateHz = parts.get(0).audio().sampleRateHz();
        int slot = parts.stream().mapToInt(Rendering::soundFrames).max().orElseThrow();
        int before = margin(parts.stream().mapToInt(Rendering::startFrame), rateHz);
        int after = margin(parts.stream().mapToInt(Rendering::tailFrames), rateHz);
        int period = slot + (int) Math.round(gapSeconds * rateHz);
        int frames = before + (parts.size() - 1) * period + slot + after;
        Stereo audio = new Stereo(new double[frames], new double[frames], rateHz);
        List<Interval> intervals = new ArrayList<>();
        for (Rendering part : parts) {
            int start = before + intervals.size() * period;
            Samples.addInto(
                    audio.left(), start - part.startFrame(), part.audio().left());
            Samples.addInto(
                    audio.right(), start - part.startFrame(), part.audio().right());
            intervals.add(new Interval(start, start + slot));
        }
        return new Sequence(audio, List.copyOf(intervals));
    }

    /** The interval that is sounding at a frame, from 0, or -1 between them. */
    public int intervalAt(long frame) {
        for (int i = 0; i < intervals.size(); i++) {
            if (frame >= intervals.get(i).startFrame()
                    && frame < intervals.get(i).endFrame()) {
                return i;
            }
        }
        return -1;
    }

    private static int margin(IntStream needed, int rateHz) {
        int step = rateHz / MARGINS_PER_SECOND;
        return (Math.max(0, needed.max().orElseThrow()) / step + 1) * step;
    }
}
