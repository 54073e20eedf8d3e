package org.tragus.protocols.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.dsp.RandomStream;

class TournamentTest {
    private static int play(Tournament tournament, IntBinaryOperator preferred, List<List<Integer>> pairs) {
        while (tournament.winner().isEmpty()) {
            pairs.add(tournament.pair());
            tournament.won(preferred.applyAsInt(
                    tournament.pair().get(0), tournament.pair().get(1)));
        }
        return tournament.winner().getAsInt();
    }

    /** Plays with a listener whose ranking is fixed, checks that the favourite wins, and returns the games. */
    private static List<List<Integer>> playConsistently(Tournament tournament, int options, long seed) {
        List<Integer> ranks = new RandomStream(seed)
                .shuffled(IntStream.range(0, options).boxed().toList());
        List<List<Integer>> games = new ArrayList<>();
        assertThat(play(tournament, (one, other) -> ranks.get(one) < ranks.get(other) ? one : other, games))
                .isEqualTo(ranks.indexOf(0));
        return games;
    }

    @Property(tries = 100, seed = "8")
    void aRoundRobinFindsTheFavouriteByPlayingEachPairEqually(
            @ForAll @IntRange(min = 2, max = 17) int options, @ForAll long seed) {
        List<List<Integer>> games =
                playConsistently(Tournament.roundRobin(options, 2, new RandomStream(seed)), options, seed);
        assertThat(games).hasSize(options * (options - 1)).allMatch(pair -> Collections.frequency(games, pair) == 2);
    }

    @Property(tries = 100, seed = "8")
    void aKnockOutFindsTheFavouriteInTheFewestGames(
            @ForAll @IntRange(min = 2, max = 17) int options, @ForAll long seed) {
        assertThat(playConsistently(Tournament.knockOut(options, 3, new RandomStream(seed)), options, seed))
                .hasSize(2 * (options - 1));
    }

    @Test
    void aCircularTieIsPlayedOff() {
        List<List<Integer>> pairs = new ArrayList<>();

        assertThat(play(
                        Tournament.roundRobin(3, 1, new RandomStream(1)),
                        (one, other) -> (one + 1) % 3 == other ? one : other,
                        pairs))
                .isEqualTo(2);
        assertThat(pairs.subList(3, pairs.size())).containsExactly(List.of(0, 1), List.of(2, 0));
    }
}
