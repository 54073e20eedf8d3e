package org.tragus.stimuli.render.live;

import org.tragus.stimuli.dsp.convolve.Convolver;
import org.tragus.stimuli.dsp.convolve.FilterBlend;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.GridInterpolator;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.geometry.Vector3;

/** One sound at a fixed place in the room, as a turning head hears it. */
final class FixedSource {
    private final double[] signal;
    private final int startFrame;
    private final Vector3 roomDirection;
    private final HrtfFilterBank bank;
    private final GridInterpolator interpolator;
    private final Convolver convolver;
    private final FilterBlend blend = new FilterBlend();
    private final DelayLine[] delayLines;
    private final double[] headDirection = new double[3];
    private final float[] input = new float[BlockSource.FRAMES];
    private final float[][] ears = new float[2][BlockSource.FRAMES];

    FixedSource(double[] signal, int startFrame, Direction direction, HrtfFilterBank bank) {
        this.signal = signal;
        this.startFrame = startFrame;
        this.bank = bank;
        roomDirection = direction.vector();
        interpolator = new GridInterpolator(bank.grid());
        convolver = new Convolver(bank.partitioning());
        delayLines =
                new DelayLine[] {new DelayLine(bank.maxDelayFrames() + 1), new DelayLine(bank.maxDelayFrames() + 1)};
    }

    int tailFrames() {
        return bank.tailFrames();
    }

    /** Adds the block that begins at {@code frame}, in a sound that repeats every {@code periodFrames}. */
    void addTo(long frame, long periodFrames, Rotation pose, float[][] sum) {
        for (int i = 0; i < input.length; i++) {
            long at = (frame + i) % periodFrames - startFrame;
            input[i] = at >= 0 && at < signal.length ? (float) signal[(int) at] : 0;
        }
        pose.toHeadFrame(roomDirection, headDirection);
        interpolator.moveTo(headDirection);
        blend.clear();
        for (int i = 0; i < interpolator.count(); i++) {
            blend.add(bank.filters().get(interpolator.index(i)), (float) interpolator.weight(i));
        }
        convolver.process(input, blend, ears[0], ears[1]);
        for (int ear = 0; ear < 2; ear++) {
            double delay = 0;
            for (int i = 0; i < interpolator.count(); i++) {
                delay += interpolator.weight(i) * bank.delays()[ear][interpolator.index(i)];
            }
            delayLines[ear].addTo(ears[ear], delay, sum[ear]);
        }
    }
}
