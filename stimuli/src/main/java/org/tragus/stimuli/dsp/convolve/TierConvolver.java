package org.tragus.stimuli.dsp.convolve;

import java.util.Arrays;

/**
 * Uniformly partitioned overlap-save for one tier. A period's work is a list of small tasks, so that it can be spread
 * over the blocks of the next period. When the mix has changed, the period is computed for both and cross-faded.
 */
final class TierConvolver {
    private final int tier;
    private final int partitions;
    private final BlockFft transform;
    private final float[][] inputReal;
    private final float[][] inputImaginary;
    private final float[] earlier;
    private final float[] later;
    private final float[] ramp;
    /** Real and imaginary parts: of one filter's output, of the mix now, and of the mix before. */
    private final float[][] one;

    private final float[][] now;
    private final float[][] before;
    private final float[][] faded;
    private final FilterBlend previous = new FilterBlend();
    private final FilterBlend current = new FilterBlend();
    private final FilterBlend both = new FilterBlend();
    private boolean changed;
    private boolean single;
    private int newest;

    TierConvolver(int tier, Partitioning.Tier shape) {
        this.tier = tier;
        int size = shape.size();
        partitions = shape.count();
        transform = new BlockFft(size);
        inputReal = new float[partitions][2 * size];
        inputImaginary = new float[partitions][2 * size];
        earlier = new float[size];
        later = new float[size];
        one = new float[2][2 * size];
        now = new float[2][2 * size];
        before = new float[2][2 * size];
        faded = new float[2][size];
        ramp = new float[size];
        for (int i = 0; i < size; i++) {
            ramp[i] = (i + 1f) / size;
        }
    }

    /** Takes a period's input and the mix to use, and returns how many products are to be done. */
    int begin(float[] input, FilterBlend mix) {
        System.arraycopy(later, 0, earlier, 0, later.length);
        System.arraycopy(input, 0, later, 0, later.length);
        newest = newest == 0 ? partitions - 1 : newest - 1;
        transform.forward(earlier, later, inputReal[newest], inputImaginary[newest]);
        boolean first = current.count() == 0;
        boolean wasChanged = changed;
        changed = !first && !mix.sameAs(current);
        if (first || changed || wasChanged) {
            take(mix);
        }
        if (!single) {
            for (int part = 0; part < 2; part++) {
                Arrays.fill(now[part], 0);
                Arrays.fill(before[part], 0);
            }
        }
        return both.count() * partitions;
    }

    void multiply(int task) {
        PartitionedFilter filter = both.filter(task / partitions);
        int partition = task % partitions;
        int age = newest + partition - (newest + partition < partitions ? 0 : partitions);
        float[] real = filter.real[tier][partition];
        float[] imaginary = filter.imaginary[tier][partition];
        if (partition == 0) {
            SpectrumLoops.setDifference(one[0], inputReal[age], real, inputImaginary[age], imaginary);
            SpectrumLoops.setSum(one[1], inputReal[age], imaginary, inputImaginary[age], real);
        } else {
            SpectrumLoops.addDifference(one[0], inputReal[age], real, inputImaginary[age], imaginary);
            SpectrumLoops.addSum(one[1], inputReal[age], imaginary, inputImaginary[age], real);
        }
        if (partition == partitions - 1 && !single) {
            for (int part = 0; part < 2; part++) {
                SpectrumLoops.addScaled(now[part], one[part], current.weightOf(filter));
                SpectrumLoops.addScaled(before[part], one[part], previous.weightOf(filter));
            }
        }
    }

    void finishPrevious() {
        if (changed) {
            transform.inverse(before[0], before[1], faded[0], faded[1]);
        }
    }

    void finish(float[] left, float[] right) {
        float[][] sum = single ? one : now;
        transform.inverse(sum[0], sum[1], left, right);
        if (changed) {
            SpectrumLoops.fade(faded[0], left, ramp);
            SpectrumLoops.fade(faded[1], right, ramp);
        }
    }

    private void take(FilterBlend mix) {
        previous.clear();
        previous.addAll(current);
        current.clear();
        current.addAll(mix);
        both.clear();
        both.addAll(current);
        if (changed) {
            both.addAll(previous);
        }
        single = !changed && current.count() == 1 && current.weightOf(current.filter(0)) == 1;
    }
}
