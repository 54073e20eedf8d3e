package org.tragus.stimuli.dsp.convolve;

import org.tragus.stimuli.dsp.Stereo;

/** The spectra of a filter's partitions. The ears are the real and imaginary part, so one FFT serves both. */
public final class PartitionedFilter {
    /** Indexed by tier, partition and bin. */
    final float[][][] real;

    final float[][][] imaginary;

    public PartitionedFilter(Partitioning partitioning, Stereo taps) {
        int tiers = partitioning.tiers().size();
        real = new float[tiers][][];
        imaginary = new float[tiers][][];
        for (int t = 0; t < tiers; t++) {
            Partitioning.Tier tier = partitioning.tiers().get(t);
            int bins = 2 * tier.size();
            BlockFft transform = new BlockFft(tier.size());
            real[t] = new float[tier.count()][bins];
            imaginary[t] = new float[tier.count()][bins];
            for (int partition = 0; partition < tier.count(); partition++) {
                int first = tier.firstTap() + partition * tier.size();
                for (int i = 0; i < Math.min(tier.size(), taps.frames() - first); i++) {
                    // The inverse FFT's scale factor is applied here once, instead of at every block.
                    real[t][partition][i] = (float) (taps.left()[first + i] / bins);
                    imaginary[t][partition][i] = (float) (taps.right()[first + i] / bins);
                }
                transform.forward(real[t][partition], imaginary[t][partition]);
            }
        }
    }
}
