package org.tragus.stimuli.dsp.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.dsp.Stereo;

class ConvolverTest {
    private static Stereo noise(int frames, long seed) {
        return new Stereo(
                new Random(seed).doubles(frames, -0.05, 0.05).toArray(),
                new Random(-seed).doubles(frames, -0.05, 0.05).toArray(),
                48_000);
    }

    /** The direct sum, for a signal of a few impulses. */
    private static double expected(Map<Integer, Float> impulses, double[] taps, int frame) {
        return impulses.entrySet().stream()
                .filter(impulse -> frame >= impulse.getKey() && frame - impulse.getKey() < taps.length)
                .mapToDouble(impulse -> impulse.getValue() * taps[frame - impulse.getKey()])
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 128, 129, 512, 8192, 8193, 48_000, 140_000})
    void aBlendOfFiltersOfAnyLengthGivesTheDirectSum(int taps) {
        Partitioning partitioning = Partitioning.of(taps, 128);
        Stereo first = noise(taps, 1);
        Stereo second = noise(taps, 2);
        FilterBlend alone = FilterBlend.of(new PartitionedFilter(partitioning, first));
        FilterBlend mixed = new FilterBlend();
        mixed.add(new PartitionedFilter(partitioning, first), 0.25f);
        mixed.add(new PartitionedFilter(partitioning, second), 0.75f);
        Map<Integer, Float> impulses = Map.of(0, 1f, 127, -0.5f, 1024, 0.3f, 8191, 0.7f, 20_001, -1f);
        List<Convolver> convolvers = List.of(new Convolver(partitioning), new Convolver(partitioning));
        float[] input = new float[128];
        float[][] out = new float[4][128];
        double worst = 0;
        for (int start = 0; start < taps + 40_000; start += 128) {
            for (int i = 0; i < 128; i++) {
                input[i] = impulses.getOrDefault(start + i, 0f);
            }
            convolvers.get(0).process(input, alone, out[0], out[1]);
            convolvers.get(1).process(input, mixed, out[2], out[3]);
            for (int i = 0; i < 128; i++) {
                worst = Math.max(worst, Math.abs(out[0][i] - expected(impulses, first.left(), start + i)));
                double right = 0.25 * expected(impulses, first.right(), start + i)
                        + 0.75 * expected(impulses, second.right(), start + i);
                worst = Math.max(worst, Math.abs(out[3][i] - right));
            }
        }
        assertThat(worst).isLessThan(1e-6);
    }

    @Test
    void aNewFilterFadesInOverOnePartitionOfEachTier() {
        Partitioning partitioning = Partitioning.of(48_000, 128);
        double[] early = new double[48_000];
        double[] late = new double[48_000];
        early[0] = 1;
        late[30_000] = 1;
        FilterBlend loud = FilterBlend.of(new PartitionedFilter(partitioning, new Stereo(early, late, 48_000)));
        FilterBlend silent =
                FilterBlend.of(new PartitionedFilter(partitioning, new Stereo(new double[1], new double[1], 48_000)));
        Convolver convolver = new Convolver(partitioning);
        float[] ones = new float[128];
        Arrays.fill(ones, 1);
        float[] left = new float[128];
        float[] right = new float[128];
        for (int block = 0; block < 400; block++) {
            convolver.process(ones, loud, left, right);
        }
        float last = 1;
        for (int block = 0; block < 200; block++) {
            convolver.process(ones, silent, left, right);
            assertThat(left[63]).isCloseTo(block == 0 ? 0.5f : 0, within(1e-5f));
            // The tail fades over one of its partitions, which here are 2,048 frames long.
            assertThat(right[127]).isCloseTo(last, within(128f / 2048 + 1e-5f));
            last = right[127];
        }
        assertThat(last).isCloseTo(0, within(1e-5f));
    }
}
