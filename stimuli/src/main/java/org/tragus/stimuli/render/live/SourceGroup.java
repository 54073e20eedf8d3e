package org.tragus.stimuli.render.live;

import java.util.List;

/** Keeps several sources running in step, audible or not, since a convolution cannot be started halfway. */
public final class SourceGroup {
    private final BlockSource[] sources;
    private final double[][][] blocks;

    public SourceGroup(List<? extends BlockSource> sources) {
        this.sources = sources.toArray(BlockSource[]::new);
        blocks = new double[sources.size()][2][BlockSource.FRAMES];
    }

    /** Renders the next block of each source, and returns whether all of them have more. */
    public boolean advance() {
        boolean more = true;
        for (int i = 0; i < sources.length; i++) {
            more &= sources[i].next(blocks[i][0], blocks[i][1]);
        }
        return more;
    }

    /** An input that reads the latest block of one source. */
    public ClipSwitcher.Input input(int index) {
        return (frame, left, right) -> {
            System.arraycopy(blocks[index][0], 0, left, 0, left.length);
            System.arraycopy(blocks[index][1], 0, right, 0, right.length);
        };
    }
}
