package org.tragus.stimuli.render.live;

import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.dsp.convolve.Convolver;
import org.tragus.stimuli.dsp.convolve.FilterBlend;
import org.tragus.stimuli.dsp.convolve.PartitionedFilter;
import org.tragus.stimuli.dsp.convolve.Partitioning;

/** A fixed filter for each ear, such as a headphone's, applied block by block. */
final class StereoFilter {
    private final int taps;
    private final FilterBlend filter;
    private final Convolver left;
    private final Convolver right;
    private final float[] input = new float[BlockSource.FRAMES];
    /** Receives the output that is not needed, since a convolver always computes both ears. */
    private final float[] unused = new float[BlockSource.FRAMES];

    StereoFilter(Stereo response) {
        taps = response.frames();
        Partitioning partitioning = Partitioning.of(taps, BlockSource.FRAMES);
        filter = FilterBlend.of(new PartitionedFilter(partitioning, response));
        left = new Convolver(partitioning);
        right = new Convolver(partitioning);
    }

    int taps() {
        return taps;
    }

    void apply(float[][] ears) {
        System.arraycopy(ears[0], 0, input, 0, input.length);
        left.process(input, filter, ears[0], unused);
        System.arraycopy(ears[1], 0, input, 0, input.length);
        right.process(input, filter, unused, ears[1]);
    }
}
