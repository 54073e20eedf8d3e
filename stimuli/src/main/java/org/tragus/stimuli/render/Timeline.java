package org.tragus.stimuli.render;

import java.util.List;
import java.util.stream.IntStream;

/** Where a trial's intervals lie, in frames. All are equally long. */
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

    /** The frames from one start to the next, when it all repeats after a pause. */
    public int period(int pauseFrames) {
        return endFrame() - firstFrame + pauseFrames;
    }

    /** The interval that is sounding at a frame, from 0, or -1 between them. */
    public int intervalAt(long frame) {
        long since = frame - firstFrame;
        int step = intervalFrames + gapFrames;
        return since < 0 || frame >= endFrame() || since % step >= intervalFrames ? -1 : (int) (since / step);
    }
}
