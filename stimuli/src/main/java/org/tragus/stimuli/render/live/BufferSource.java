package org.tragus.stimuli.render.live;

import java.util.OptionalInt;
import org.tragus.stimuli.dsp.Stereo;

/** Plays a rendered buffer once, or in a loop where the tail of each repetition overlaps the next. */
public final class BufferSource implements BlockSource, ClipSwitcher.Input {
    private final Stereo audio;
    private final long periodFrames;
    private final boolean endless;
    private long nextFrame;

    public BufferSource(Stereo audio, OptionalInt periodFrames) {
        this.audio = audio;
        endless = periodFrames.isPresent();
        this.periodFrames = endless ? periodFrames.getAsInt() : Long.MAX_VALUE;
    }

    @Override
    public boolean next(double[] left, double[] right) {
        fill(nextFrame, left, right);
        nextFrame += FRAMES;
        return endless || nextFrame < audio.frames();
    }

    @Override
    public void fill(long first, double[] left, double[] right) {
        for (int i = 0; i < FRAMES; i++) {
            long frame = first + i;
            left[i] = 0;
            right[i] = 0;
            for (long at = frame % periodFrames; at >= 0 && at <= frame && at < audio.frames(); at += periodFrames) {
                left[i] += audio.left()[(int) at];
                right[i] += audio.right()[(int) at];
            }
        }
    }
}
