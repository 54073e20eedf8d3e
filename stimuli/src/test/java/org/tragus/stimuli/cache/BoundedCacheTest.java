package org.tragus.stimuli.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
    private final BoundedCache<Integer, String> cache = new BoundedCache<>(3);

    @Test
    void theNewestEntriesStayHoweverOftenOlderOnesWereUsed() {
        IntStream.range(0, 300).forEach(i -> cache.get(i % 3, () -> "old"));
        IntStream.of(3, 4, 5).forEach(key -> cache.get(key, () -> "kept"));

        assertThat(IntStream.of(5, 4, 3, 2).mapToObj(key -> cache.get(key, () -> "loaded again")))
                .containsExactly("kept", "kept", "kept", "loaded again");
    }

    @Test
    void anEntryHeavierThanTheCapacityIsKeptAlone() {
        cache.get(1, () -> "light");
        cache.get(2, () -> 100, () -> "heavy");

        assertThat(IntStream.of(2, 1).mapToObj(key -> cache.get(key, () -> "loaded again")))
                .containsExactly("heavy", "loaded again");
    }

    @Test
    void aLoaderMayUseTheSameCache() {
        assertThat(nested(40)).hasSize(40);
    }

    private String nested(int depth) {
        return depth == 0 ? "" : cache.get(depth, () -> nested(depth - 1) + "x");
    }
}
