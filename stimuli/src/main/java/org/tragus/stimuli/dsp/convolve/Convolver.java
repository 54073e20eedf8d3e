package org.tragus.stimuli.dsp.convolve;

import java.util.List;
import java.util.stream.IntStream;

/** Convolves one channel into two. A new blend of filters fades in over the next block, and later in the tail. */
public final class Convolver {
    private final TierConvolver head;
    private final LateTier[] tail;

    public Convolver(Partitioning partitioning) {
        List<Partitioning.Tier> tiers = partitioning.tiers();
        head = new TierConvolver(0, tiers.get(0));
        tail = IntStream.range(1, tiers.size())
                .mapToObj(i -> new LateTier(i, tiers.get(i), partitioning.blockFrames()))
                .toArray(LateTier[]::new);
    }

    /** All three arrays are one block long. The filters must have this convolver's partitioning. */
    public void process(float[] input, FilterBlend blend, float[] left, float[] right) {
        int tasks = head.begin(input, blend);
        for (int task = 0; task < tasks; task++) {
            head.multiply(task);
        }
        head.finishPrevious();
        head.finish(left, right);
        for (LateTier tier : tail) {
            tier.addTo(input, blend, left, right);
        }
    }
}
