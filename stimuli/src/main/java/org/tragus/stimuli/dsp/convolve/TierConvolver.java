package org.tragus.stimuli.dsp.convolve;

import java.util.Arrays;

/**
 * Uniformly partitioned overlap-save convolution for one tier. A period's work is a list of small tasks, so that it can
 * be spread over the blocks of the next period. When the blend of filters has changed, the period is computed with the
 * old and the new blend and crossfaded.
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
    /**
     * The real and imaginary parts of one filter's output spectrum. The next two fields hold weighted sums of these.
     */
    private final float[][] filterOutput;

    private final float[][] currentSum;
    private final float[][] previousSum;
    private final float[][] fadingOut;
    private final FilterBlend previous = new FilterBlend();
    private final FilterBlend current = new FilterBlend();
    private final FilterBlend both = new FilterBlend();
    private boolean changed;
    private boolean singleFilter;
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
        filterOutput = new float[2][2 * size];
        currentSum = new float[2][2 * size];
        previousSum = new float[2][2 * size];
        fadingOut = new float[2][size];
        ramp = new float[size];
        for (int i = 0; i < size; i++) {
            ramp[i] = (i + 1f) / size;
        }
    }

    /** Takes a period's input and blend, and returns the number of tasks for {@link #multiply}. */
    int begin(float[] input, FilterBlend blend) {
        System.arraycopy(later, 0, earlier, 0, later.length);
        System.arraycopy(input, 0, later, 0, later.length);
        newest = newest == 0 ? partitions - 1 : newest - 1;
        transform.forward(earlier, later, inputReal[newest], inputImaginary[newest]);
        boolean first = current.count() == 0;
        boolean wasChanged = changed;
        changed = !first && !blend.sameAs(current);
        if (first || changed || wasChanged) {
            setBlend(blend);
        }
        if (!singleFilter) {
            for (int part = 0; part < 2; part++) {
                Arrays.fill(currentSum[part], 0);
                Arrays.fill(previousSum[part], 0);
            }
        }
        return both.count() * partitions;
    }

    void multiply(int task) {
        PartitionedFilter filter = both.filter(task / partitions);
        int partition = task % partitions;
        int slot = newest + partition - (newest + partition < partitions ? 0 : partitions);
        float[] real = filter.real[tier][partition];
        float[] imaginary = filter.imaginary[tier][partition];
        if (partition == 0) {
            SpectrumLoops.setDifference(filterOutput[0], inputReal[slot], real, inputImaginary[slot], imaginary);
            SpectrumLoops.setSum(filterOutput[1], inputReal[slot], imaginary, inputImaginary[slot], real);
        } else {
            SpectrumLoops.addDifference(filterOutput[0], inputReal[slot], real, inputImaginary[slot], imaginary);
            SpectrumLoops.addSum(filterOutput[1], inputReal[slot], imaginary, inputImaginary[slot], real);
        }
        if (partition == partitions - 1 && !singleFilter) {
            for (int part = 0; part < 2; part++) {
                SpectrumLoops.addScaled(currentSum[part], filterOutput[part], current.weightOf(filter));
                SpectrumLoops.addScaled(previousSum[part], filterOutput[part], previous.weightOf(filter));
            }
        }
    }

    void finishPrevious() {
        if (changed) {
            transform.inverse(previousSum[0], previousSum[1], fadingOut[0], fadingOut[1]);
        }
    }

    void finish(float[] left, float[] right) {
        float[][] sum = singleFilter ? filterOutput : currentSum;
        transform.inverse(sum[0], sum[1], left, right);
        if (changed) {
            SpectrumLoops.fade(fadingOut[0], left, ramp);
            SpectrumLoops.fade(fadingOut[1], right, ramp);
        }
    }

    private void setBlend(FilterBlend blend) {
        previous.clear();
        previous.addAll(current);
        current.clear();
        current.addAll(blend);
        both.clear();
        both.addAll(current);
        if (changed) {
            both.addAll(previous);
        }
        singleFilter = !changed && current.count() == 1 && current.weightOf(current.filter(0)) == 1;
    }
}
