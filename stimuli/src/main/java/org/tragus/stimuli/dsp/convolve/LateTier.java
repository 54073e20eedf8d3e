package org.tragus.stimuli.dsp.convolve;

/** A tier of long partitions, whose work is spread evenly over the blocks of its period. */
final class LateTier {
    private final TierConvolver convolver;
    private final int steps;
    private final float[] gathered;
    private float[][] playing;
    private float[][] next;
    private int step;
    private int tasks;
    private int done;

    LateTier(int tier, Partitioning.Tier shape, int blockFrames) {
        convolver = new TierConvolver(tier, shape);
        steps = shape.size() / blockFrames;
        gathered = new float[shape.size()];
        playing = new float[2][shape.size()];
        next = new float[2][shape.size()];
    }

    void addTo(float[] input, FilterBlend mix, float[] left, float[] right) {
        work(mix);
        int offset = step * input.length;
        System.arraycopy(input, 0, gathered, offset, input.length);
        float[] ownLeft = playing[0];
        float[] ownRight = playing[1];
        for (int i = 0; i < input.length; i++) {
            left[i] += ownLeft[offset + i];
            right[i] += ownRight[offset + i];
        }
        if (++step == steps) {
            step = 0;
            float[][] spent = playing;
            playing = next;
            next = spent;
        }
    }

    /** The three transforms have a block each, and the products share the rest. */
    private void work(FilterBlend mix) {
        if (step == 0) {
            tasks = convolver.begin(gathered, mix);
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
