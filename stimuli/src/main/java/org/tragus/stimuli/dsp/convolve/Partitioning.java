package org.tragus.stimuli.dsp.convolve;

import java.util.ArrayList;
import java.util.List;

/**
 * How a filter is cut up: short partitions at its start, where the answer is needed at once, and longer ones after.
 * Each later tier begins at twice its own size, which leaves it one period to gather input and one to compute.
 */
public record Partitioning(int blockFrames, List<Tier> tiers) {
    private static final int GROWTH = 16;
    private static final int LONGEST_PARTITION = 8192;

    /** So many partitions of one size, from one tap on. */
    record Tier(int size, int firstTap, int count) {}

    /** {@code blockFrames} is a power of two. */
    public static Partitioning of(int taps, int blockFrames) {
        List<Tier> tiers = new ArrayList<>();
        int first = 0;
        for (int size = blockFrames; first < taps; size *= GROWTH) {
            int next = GROWTH * size;
            // Another tier costs transforms, which a few more partitions of this one do not.
            int end = next > LONGEST_PARTITION || taps <= 4 * next ? taps : 2 * next;
            tiers.add(new Tier(size, first, (end - first + size - 1) / size));
            first = end;
        }
        return new Partitioning(blockFrames, List.copyOf(tiers));
    }
}
