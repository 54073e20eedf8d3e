package org.tragus.stimuli.dsp.convolve;

import java.util.ArrayList;
import java.util.List;

/**
 * How a filter is split: short partitions at its start, whose output is needed at once, and longer ones after. Each
 * later tier begins at twice its partition size, which leaves one period to gather input and one to compute.
 */
public record Partitioning(int blockFrames, List<Tier> tiers) {
    private static final int GROWTH = 16;
    private static final int MAX_PARTITION_TAPS = 8192;

    /** A run of {@code count} partitions of one size, which begins at {@code firstTap}. */
    record Tier(int size, int firstTap, int count) {}

    /** {@code blockFrames} is a power of two. */
    public static Partitioning of(int taps, int blockFrames) {
        List<Tier> tiers = new ArrayList<>();
        int first = 0;
        for (int size = blockFrames; first < taps; size *= GROWTH) {
            int next = GROWTH * size;
            // A further tier needs its own FFTs, so a few more partitions in this tier are cheaper.
            int end = next > MAX_PARTITION_TAPS || taps <= 4 * next ? taps : 2 * next;
            tiers.add(new Tier(size, first, (end - first + size - 1) / size));
            first = end;
        }
        return new Partitioning(blockFrames, List.copyOf(tiers));
    }
}
