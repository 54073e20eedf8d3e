package org.tragus.stimuli.dsp.convolve;

import org.tragus.stimuli.geometry.GridInterpolator;

/** A weighted sum of a few filters. It is changed in place, so that the audio path needs no new one. */
public final class FilterBlend {
    static final int CAPACITY = 2 * GridInterpolator.MAX_NEIGHBOURS;

    private final PartitionedFilter[] filters = new PartitionedFilter[CAPACITY];
    private final float[] weights = new float[CAPACITY];
    private int count;

    public static FilterBlend of(PartitionedFilter filter) {
        FilterBlend mix = new FilterBlend();
        mix.add(filter, 1);
        return mix;
    }

    public void clear() {
        count = 0;
    }

    public void add(PartitionedFilter filter, float weight) {
        int place = placeOf(filter);
        weights[place] = weight + (place < count ? weights[place] : 0);
        filters[place] = filter;
        count = Math.max(count, place + 1);
    }

    int count() {
        return count;
    }

    PartitionedFilter filter(int place) {
        return filters[place];
    }

    float weightOf(PartitionedFilter filter) {
        int place = placeOf(filter);
        return place < count ? weights[place] : 0;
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

    private int placeOf(PartitionedFilter filter) {
        int place = 0;
        while (place < count && filters[place] != filter) {
            place++;
        }
        return place;
    }
}
