package org.tragus.stimuli.render.live;

import java.util.stream.DoubleStream;
import org.tragus.stimuli.dsp.Stereo;

/** Stereo sound that is fetched a block at a time, on the audio thread. */
public interface BlockSource {
    /** The block size. The hardware module declares its own, and a test holds the two equal. */
    int FRAMES = 128;

    /** Fills a block of {@link #FRAMES}, and says whether more follow. */
    boolean next(double[] left, double[] right);

    /** Fetches {@code maxBlocks} blocks into one buffer, or fewer if the sound ends first. */
    default Stereo collect(int maxBlocks, int sampleRateHz) {
        double[] left = new double[FRAMES];
        double[] right = new double[FRAMES];
        DoubleStream.Builder allLeft = DoubleStream.builder();
        DoubleStream.Builder allRight = DoubleStream.builder();
        boolean more = true;
        for (int block = 0; more && block < maxBlocks; block++) {
            more = next(left, right);
            DoubleStream.of(left).forEach(allLeft);
            DoubleStream.of(right).forEach(allRight);
        }
        return new Stereo(allLeft.build().toArray(), allRight.build().toArray(), sampleRateHz);
    }
}
