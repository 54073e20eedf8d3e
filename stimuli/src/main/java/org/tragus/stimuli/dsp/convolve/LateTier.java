package org.tragus.stimuli.dsp.convolve;

/** A tier of long partitions. Its work is spread evenly over the blocks of a period, which is one partition long. */
final class LateTier {
    private final TierConvolver convolver;
    private final int steps;
    private final float[] periodInput;
    private float[][] playing;
    private float[][] next;
    private int step;
    private int tasks;
    private int done;

    LateTier(int tier, Partitioning.Tier shape, int blockFrames) {
        convolver = new TierConvolver(tier, shape);
        steps = shape.size() / blockFrames;
        periodInput = new float[shape.size()];
        playing = new float[2][shape.size()];
        next = new float[2][shape.size()];
    }

    void addTo(float[] input, FilterBlend blend, float[] left, float[] right) {
        work(blend);
        int offset = step * input.length;
        System.arraycopy(input, 0, periodInput, offset, input.length);
        float[] ownLeft = playing[0];
        float[] ownRight = playing[1];
        for (int i = 0; i < input.length; i++) {
            left[i] += ownLeft[offset + i];
            right[i] += ownRight[offset + i];
        }
        if (++step == steps) {
            step = 0;
            float[][] played = playing;
            playing = next;
            next = played;
        }
    }

    /** Each of the three FFTs takes one block, and the spectral products share the other blocks. */
    private void work(FilterBlend blend) {
        if (step == 0) {
            tasks = convolver.begin(periodInput, blend);
            done = 0;
        } else if (step == steps - 2) {
            convolver.finishPrevious();
        } else if (step == steps - 1) {
            convolver.finish(next[0], next[1]);
        } else {
            for (; done < tasks * step / (steps - 3); done++) {
                convolver.multiply(done);
            }
        }
    }
}
