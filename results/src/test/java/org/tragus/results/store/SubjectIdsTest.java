package org.tragus.results.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubjectIdsTest {
    @ParameterizedTest
    @ValueSource(strings = {"s01", "S1", "S001", "S-01", "s_1", "S 01", "SO1", "S0l", "01", "1"})
    void aSlipOfTheKeysIsNearTheKnownId(String typed) {
        assertThat(SubjectIds.near(typed, List.of("S01", "S02", "S10", "S11"))).containsExactly("S01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"S01", "S02", "S10", "S100", "P01", "S01b", "Anna"})
    void anotherPersonsIdIsNot(String typed) {
        assertThat(SubjectIds.near(typed, List.of("S01"))).isEmpty();
    }

    @Property(seed = "13", tries = 300)
    void idsWithDifferentNumbersAreNeverNear(
            @ForAll @IntRange(min = 0, max = 120) int one, @ForAll @IntRange(min = 0, max = 120) int other) {
        assertThat(SubjectIds.near("s" + one, List.of(String.format(Locale.ROOT, "S%03d", other))))
                .hasSize(one == other ? 1 : 0);
    }
}
