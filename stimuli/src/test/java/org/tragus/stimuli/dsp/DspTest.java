package org.tragus.stimuli.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.testing.Probe;

class DspTest {
    @Property(tries = 60, seed = "1")
    void aSpectrumOfAnySizeIsTheFourierSumAndComesBack(@ForAll @IntRange(min = 1, max = 300) int size) {
        double[] samples = new Random(size).doubles(size, -1, 1).toArray();
        Spectrum spectrum = Spectrum.of(samples, size);
        for (int bin = 0; bin <= size / 2; bin++) {
            Complex expected = Probe.at(samples, bin, size);
            assertThat(spectrum.real()[bin]).isCloseTo(expected.getReal(), within(1e-9));
            assertThat(spectrum.imaginary()[bin]).isCloseTo(expected.getImaginary(), within(1e-9));
        }
        assertThat(spectrum.samples()).containsExactly(samples, within(1e-12));
    }

    @Property(tries = 40, seed = "2")
    void convolutionIsTheDirectSum(
            @ForAll @IntRange(min = 1, max = 5000) int length, @ForAll @IntRange(min = 1, max = 700) int taps) {
        double[] signal = new Random(length).doubles(length, -1, 1).toArray();
        double[] filter = new Random(-taps).doubles(taps, -1, 1).toArray();
        double[] expected = new double[length + taps - 1];
        for (int i = 0; i < length; i++) {
            for (int k = 0; k < taps; k++) {
                expected[i + k] += signal[i] * filter[k];
            }
        }
        assertThat(Convolution.of(signal, filter)).containsExactly(expected, within(1e-10));
    }

    @Property(tries = 40, seed = "3")
    void aSineKeepsItsFrequencyLevelAndDelayBetweenAnyRates(
            @ForAll @IntRange(min = 8000, max = 192_000) int fromHz,
            @ForAll @IntRange(min = 8000, max = 192_000) int toHz,
            @ForAll @DoubleRange(min = -5, max = 5) double delay) {
        double frequencyHz = 0.46 * Math.min(fromHz, toHz);
        double[] sine = IntStream.range(0, fromHz / 10)
                .mapToDouble(i -> Math.sin(2 * Math.PI * frequencyHz * i / fromHz))
                .toArray();
        int first = toHz / 20;
        double[] expected = IntStream.range(first, first + 100)
                .mapToDouble(i -> Math.sin(2 * Math.PI * frequencyHz * ((double) i / toHz - delay / fromHz)))
                .toArray();
        assertThat(new Resampler(fromHz, toHz).apply(sine, delay, first, first + 100))
                .containsExactly(expected, within(1e-4));
    }

    @Test
    void whatTheLowerRateCannotCarryDoesNotFoldBack() {
        double[] sine = IntStream.range(0, 9600)
                .mapToDouble(i -> Math.sin(2 * Math.PI * 22_200 * i / 96_000))
                .toArray();
        assertThat(Samples.peak(new Resampler(96_000, 44_100).apply(sine, 0, 1000, 3000)))
                .isLessThan(1e-4);
    }

    @Test
    void theRandomStreamIsSplitMix64AsTheJdkHasIt() {
        SplittableRandom expected = new SplittableRandom(42);
        RandomStream stream = new RandomStream(42);
        for (int i = 0; i < 100; i++) {
            assertThat(stream.nextLong()).isEqualTo(expected.nextLong());
        }
    }

    @Test
    void streamsDifferBySeedPurposeAndPlace() {
        Set<Long> firsts = new HashSet<>();
        for (int i = 0; i < 1000; i++) {
            firsts.add(RandomStream.of(i / 100, "noise", i / 10 % 10, i % 10).nextLong());
            firsts.add(RandomStream.of(i / 100, "order", i / 10 % 10, i % 10).nextLong());
        }
        assertThat(firsts).hasSize(2000);
    }

    @Test
    void everyOrderOfAShuffleIsEquallyLikely() {
        Map<List<Integer>, Long> counts = IntStream.range(0, 6000)
                .mapToObj(i -> RandomStream.of(1, "order", i).shuffled(List.of(1, 2, 3)))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        assertThat(counts.values())
                .hasSize(6)
                .allSatisfy(count -> assertThat(count).isBetween(900L, 1100L));
    }
}
