package org.tragus.stimuli.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    @Test
    void theRandomStreamIsSplitMix64AsTheJdkHasIt() {
        SplittableRandom expected = new SplittableRandom(42);
        RandomStream stream = new RandomStream(42);
        for (int i = 0; i < 100; i++) {
            assertThat(stream.nextLong()).isEqualTo(expected.nextLong());
        }
    }

    @Test
    void differentArgumentsGiveDifferentStreams() {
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
