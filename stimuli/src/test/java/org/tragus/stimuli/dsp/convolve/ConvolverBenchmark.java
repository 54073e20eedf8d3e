package org.tragus.stimuli.dsp.convolve;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tragus.stimuli.dsp.Stereo;

/** Sixty seconds of noise at 48 kHz, from one channel to two, in blocks of 128. app/bench/run times its peers on the same. */
@State(Scope.Thread)
public class ConvolverBenchmark {
    @Param({"512", "48000"})
    public int taps;

    private final float[] signal = new float[60 * 48_000];
    private final float[][] block = new float[3][128];
    private Convolver convolver;
    private FilterBlend mix;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        for (int i = 0; i < signal.length; i++) {
            signal[i] = random.nextFloat() - 0.5f;
        }
        Partitioning partitioning = Partitioning.of(taps, 128);
        convolver = new Convolver(partitioning);
        mix = FilterBlend.of(new PartitionedFilter(
                partitioning,
                new Stereo(
                        random.doubles(taps, -0.01, 0.01).toArray(),
                        random.doubles(taps, -0.01, 0.01).toArray(),
                        48_000)));
    }

    @Benchmark
    public float minute() {
        float sum = 0;
        for (int start = 0; start < signal.length; start += 128) {
            System.arraycopy(signal, start, block[0], 0, 128);
            convolver.process(block[0], mix, block[1], block[2]);
            sum += block[1][0] + block[2][127];
        }
        return sum;
    }
}
