package org.tragus.stimuli.render;

import java.util.List;
import java.util.stream.IntStream;

/** The positions of a trial's intervals, in frames. All intervals are equally long. */
public record Timeline(int firstFrame, int intervalFrames, int gapFrames, int count) {
    /** The frames that an interval takes up. */
    public record Interval(int startFrame, int endFrame) {}

    public Interval interval(int index) {
        int start = firstFrame + index * (intervalFrames + gapFrames);
        return new Interval(start, start + intervalFrames);
    }

    public List<Interval> intervals() {
        return IntStream.range(0, count).mapToObj(this::interval).toList();
    }

    public int endFrame() {
        return interval(count - 1).endFrame();
    }

    /** The period in frames when the whole trial is looped with this pause. */
    public int period(int pauseFrames) {
        return endFrame() - firstFrame + pauseFrames;
    }

    /** The index of the interval that is sounding at a frame, or -1 if none is. */
    public int intervalAt(long frame) {
        long since = frame - firstFrame;
        int step = intervalFrames + gapFrames;
        return since < 0 || frame >= endFrame() || since % step >= intervalFrames ? -1 : (int) (since / step);
    }
}
