package org.tragus.results.store.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SetupsTest {
    /** Each session is written as "subject:hrtf". */
    private static List<String> labels(List<String> sessions) {
        Setups setups = new Setups(
                IntStream.range(0, sessions.size())
                        .mapToObj(i -> {
                            String[] parts = sessions.get(i).split(":", -1);
                            return new SittingSettings(
                                    i,
                                    1,
                                    parts[0],
                                    "p",
                                    "human",
                                    Map.of("hrtf", new SittingSettings.Value(parts[1], parts[1], false)));
                        })
                        .toList(),
                Set.of());
        return IntStream.range(0, sessions.size())
                .mapToObj(i -> setups.of(i, 1))
                .toList();
    }

    @Test
    void subjectsWithTheirOwnHrtfsAreOneGroup() {
        assertThat(labels(List.of("A:a", "B:b", "A:a"))).containsOnly("");
    }

    @Test
    void ownHrtfsStayOneGroupBesideASharedOne() {
        assertThat(labels(List.of("A:a", "A:kemar", "B:b", "B:kemar")))
                .containsExactly("hrtf=each subject's own", "hrtf=kemar", "hrtf=each subject's own", "hrtf=kemar");
    }

    @Property(seed = "13", tries = 300)
    void oneSubjectsSessionsShareALabelExactlyIfTheyShareTheSetting(
            @ForAll @Size(max = 8) List<@IntRange(max = 14) Integer> draws) {
        List<String> labels =
                labels(draws.stream().map(draw -> draw / 5 + ":" + draw % 5).toList());
        for (int one = 0; one < draws.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (draws.get(one) / 5 == draws.get(other) / 5) {
                    assertThat(labels.get(one).equals(labels.get(other)))
                            .isEqualTo(draws.get(one).equals(draws.get(other)));
                }
            }
        }
    }
}
