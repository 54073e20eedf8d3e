package org.tragus.stimuli.render;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;

/** A trial's intervals in one buffer, so that the sound card's clock times them. */
public record RenderedTrial(Stereo audio, Timeline timeline) {
    /** The padding before and after the sounds is a multiple of 50 ms, so that it gives no cue to a modification. */
    private static final int MARGINS_PER_SECOND = 20;

    /**
     * Lays out the intervals, each as long as the longest sound. The gap runs from the end of one to the start of the
     * next, and a room's reverberation continues into it.
     */
    public static RenderedTrial of(List<RenderedInterval> parts, double gapSeconds) {
        int rateHz = parts.get(0).audio().sampleRateHz();
        Timeline timeline = new Timeline(
                margin(parts.stream().mapToInt(RenderedInterval::startFrame), rateHz),
                parts.stream().mapToInt(RenderedInterval::soundFrames).max().orElseThrow(),
                (int) Math.round(gapSeconds * rateHz),
                parts.size());
        int frames = timeline.endFrame() + margin(parts.stream().mapToInt(RenderedInterval::tailFrames), rateHz);
        Stereo audio = new Stereo(new double[frames], new double[frames], rateHz);
        for (int i = 0; i < parts.size(); i++) {
            RenderedInterval part = parts.get(i);
            int offset = timeline.interval(i).startFrame() - part.startFrame();
            Samples.addInto(audio.left(), offset, part.audio().left());
            Samples.addInto(audio.right(), offset, part.audio().right());
        }
        return new RenderedTrial(audio, timeline);
    }

    /** One interval's samples, with {@code marginFrames} more on either side. */
    public Stereo interval(int index, int marginFrames) {
        int from = Math.max(0, timeline.interval(index).startFrame() - marginFrames);
        int to = Math.min(audio.frames(), timeline.interval(index).endFrame() + marginFrames);
        return new Stereo(
                Arrays.copyOfRange(audio.left(), from, to),
                Arrays.copyOfRange(audio.right(), from, to),
                audio.sampleRateHz());
    }

    private static int margin(IntStream needed, int rateHz) {
        int step = rateHz / MARGINS_PER_SECOND;
        return (Math.max(0, needed.max().orElseThrow()) / step + 1) * step;
    }
}
