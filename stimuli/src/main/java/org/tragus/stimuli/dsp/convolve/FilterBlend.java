package org.tragus.stimuli.dsp.convolve;

import org.tragus.stimuli.geometry.GridInterpolator;

/** A weighted sum of a few filters. It is mutable, so that the audio thread need not allocate. */
public final class FilterBlend {
    static final int CAPACITY = 2 * GridInterpolator.MAX_NEIGHBOURS;

    private final PartitionedFilter[] filters = new PartitionedFilter[CAPACITY];
    private final float[] weights = new float[CAPACITY];
    private int count;

    public static FilterBlend of(PartitionedFilter filter) {
        FilterBlend blend = new FilterBlend();
        blend.add(filter, 1);
        return blend;
    }

    public void clear() {
        count = 0;
    }

    public void add(PartitionedFilter filter, float weight) {
        int index = indexOf(filter);
        weights[index] = weight + (index < count ? weights[index] : 0);
        filters[index] = filter;
        count = Math.max(count, index + 1);
    }

    int count() {
        return count;
    }

    PartitionedFilter filter(int index) {
        return filters[index];
    }

    float weightOf(PartitionedFilter filter) {
        int index = indexOf(filter);
        return index < count ? weights[index] : 0;
    }

    void addAll(FilterBlend other) {
        for (int i = 0; i < other.count; i++) {
            add(other.filters[i], other.weights[i]);
        }
    }

    boolean sameAs(FilterBlend other) {
        boolean same = count == other.count;
        for (int i = 0; same && i < count; i++) {
            same = other.weightOf(filters[i]) == weights[i];
        }
        return same;
    }

    private int indexOf(PartitionedFilter filter) {
        int index = 0;
        while (index < count && filters[index] != filter) {
            index++;
        }
        return index;
    }
}
