package org.tragus.stimuli.render.live;

import java.util.function.BooleanSupplier;
import org.tragus.stimuli.dsp.Samples;

/** Plays one of several synchronous sounds, and switches to another without a click and without restarting. */
public final class ClipSwitcher implements BlockSource {
    private static final double CROSSFADE_SECONDS = 0.02;
    private static final double DIP_SECONDS = 0.01;

    /** How one sound gives way to the next. */
    public enum Fade {
        /** The two gains add up to one, so the level never passes the louder sound's. */
        CROSSFADE,
        /** Fades out and then in, 5 ms each, so that a switch sounds the same whether or not the sounds differ. */
        DIP
    }

    /** A sound that can be read from any frame on. */
    public interface Input {
        void fill(long frame, double[] left, double[] right);
    }

    private final BooleanSupplier advance;
    private final double[] fadeOut;
    private final double[] fadeIn;
    private final double[][] previousBlock = new double[2][FRAMES];
    private volatile Input selected;
    private volatile long frame;
    private Input current;
    private Input previous;
    private int fadePosition;

    /** {@code advance} is called before each block, and says whether more follow. */
    public ClipSwitcher(Input first, Fade fade, int sampleRateHz, BooleanSupplier advance) {
        this.advance = advance;
        selected = first;
        current = first;
        previous = first;
        int frames = (int) (sampleRateHz * (fade == Fade.DIP ? DIP_SECONDS : CROSSFADE_SECONDS));
        fadeIn = new double[frames];
        fadeOut = new double[frames];
        for (int i = 0; i < frames; i++) {
            double progress = (i + 0.5) / frames;
            fadeIn[i] = Samples.raisedCosine(fade == Fade.DIP ? 2 * progress - 1 : progress);
            fadeOut[i] = Samples.raisedCosine(fade == Fade.DIP ? 1 - 2 * progress : 1 - progress);
        }
        fadePosition = frames;
    }

    /** Switches at the next block, or after a fade that is under way. Returns the frame that is rendered next. */
    public long select(Input input) {
        selected = input;
        return frame;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Inputs have no value to compare.
    public boolean next(double[] left, double[] right) {
        boolean more = advance.getAsBoolean();
        Input next = selected;
        if (fadePosition == fadeIn.length && next != current) {
            previous = current;
            current = next;
            fadePosition = 0;
        }
        long now = frame;
        current.fill(now, left, right);
        if (fadePosition < fadeIn.length) {
            previous.fill(now, previousBlock[0], previousBlock[1]);
            for (int i = 0; i < FRAMES && fadePosition < fadeIn.length; i++, fadePosition++) {
                left[i] = fadeIn[fadePosition] * left[i] + fadeOut[fadePosition] * previousBlock[0][i];
                right[i] = fadeIn[fadePosition] * right[i] + fadeOut[fadePosition] * previousBlock[1][i];
            }
        }
        frame = now + FRAMES;
        return more;
    }
}
