package org.tragus.stimuli.render.live;

import java.util.function.BooleanSupplier;
import org.tragus.stimuli.dsp.Samples;

/** Plays one of several sounds that run in step, and changes to another without a click and without starting again. */
public final class ClipSwitcher implements BlockSource {
    private static final double CROSSFADE_SECONDS = 0.02;
    private static final double DIP_SECONDS = 0.01;

    /** How one sound gives way to the next. */
    public enum Fade {
        /** The two gains add up to one, so the level never passes the louder sound's. */
        CROSSFADE,
        /** Out and then in, 5 ms each, so that the change sounds alike between equal sounds and unequal ones. */
        DIP
    }

    /** A sound that can be taken up at any block. */
    public interface Input {
        void fill(long frame, double[] left, double[] right);
    }

    private final BooleanSupplier advance;
    private final double[] leaving;
    private final double[] coming;
    private final double[][] other = new double[2][FRAMES];
    private volatile Input wanted;
    private volatile long frame;
    private Input current;
    private Input previous;
    private int faded;

    /** {@code advance} is called before each block, and says whether more follow. */
    public ClipSwitcher(Input first, Fade fade, int sampleRateHz, BooleanSupplier advance) {
        this.advance = advance;
        wanted = first;
        current = first;
        previous = first;
        int frames = (int) (sampleRateHz * (fade == Fade.DIP ? DIP_SECONDS : CROSSFADE_SECONDS));
        coming = new double[frames];
        leaving = new double[frames];
        for (int i = 0; i < frames; i++) {
            double progress = (i + 0.5) / frames;
            coming[i] = Samples.raisedCosine(fade == Fade.DIP ? 2 * progress - 1 : progress);
            leaving[i] = Samples.raisedCosine(fade == Fade.DIP ? 1 - 2 * progress : 1 - progress);
        }
        faded = frames;
    }

    /** Acts on the next block, or once a fade that is under way has ended. Gives the frame that is made next. */
    public long select(Input input) {
        wanted = input;
        return frame;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Inputs have no value to compare.
    public boolean next(double[] left, double[] right) {
        boolean more = advance.getAsBoolean();
        Input next = wanted;
        if (faded == coming.length && next != current) {
            previous = current;
            current = next;
            faded = 0;
        }
        long now = frame;
        current.fill(now, left, right);
        if (faded < coming.length) {
            previous.fill(now, other[0], other[1]);
            for (int i = 0; i < FRAMES && faded < coming.length; i++, faded++) {
                left[i] = coming[faded] * left[i] + leaving[faded] * other[0][i];
                right[i] = coming[faded] * right[i] + leaving[faded] * other[1][i];
            }
        }
        frame = now + FRAMES;
        return more;
    }
}
