package org.tragus.stimuli.live;

import java.util.OptionalInt;
import org.tragus.stimuli.dsp.Stereo;

/** A finished buffer as blocks: once, or again and again with its tail ringing into the next round. */
public final class Loop implements BlockSource {
    private final Stereo audio;
    private final long periodFrames;
    private final boolean endless;
    private long frame;

    public Loop(Stereo audio, OptionalInt periodFrames) {
        this.audio = audio;
        endless = periodFrames.isPresent();
        this.periodFrames = endless ? periodFrames.getAsInt() : Long.MAX_VALUE;
    }

    @Override
    public boolean next(double[] left, double[] right) {
        for (int i = 0; i < FRAMES; i++, frame++) {
            left[i] = 0;
            right[i] = 0;
            for (long at = frame % periodFrames; at >= 0 && at <= frame && at < audio.frames(); at += periodFrames) {
                left[i] += audio.left()[(int) at];
                right[i] += audio.right()[(int) at];
            }
        }
        return endless || frame < audio.frames();
    }
}
