package org.tragus.protocols.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.RandomStream;

class OrderTest {
    @Property(tries = 12, seed = "1")
    void aLatinSquareIsBalanced(@ForAll @IntRange(min = 2, max = 9) int count) {
        int subjects = count % 2 == 0 ? count : 2 * count;
        Map<List<Integer>, Integer> places = new HashMap<>();
        Map<List<Integer>, Integer> neighbours = new HashMap<>();
        for (int subject = 0; subject < subjects; subject++) {
            List<Integer> order = Order.LATIN_SQUARE.arrange(count, 1, subject, new RandomStream(subject));
            IntStream.range(0, count).forEach(i -> places.merge(List.of(i, order.get(i)), 1, Integer::sum));
            IntStream.range(1, count).forEach(i -> neighbours.merge(order.subList(i - 1, i + 1), 1, Integer::sum));
        }
        assertThat(places.values()).hasSize(count * count).containsOnly(subjects / count);
        assertThat(neighbours.values()).hasSize(count * (count - 1)).containsOnly(subjects / count);
    }

    @Test
    void repeatsGoRoundAsWritten() {
        assertThat(Order.AS_WRITTEN.arrange(3, 3, 5, new RandomStream(1))).containsExactly(0, 1, 2, 0, 1, 2, 0, 1, 2);
    }

    @Test
    void aRandomOrderShufflesAllRepeatsTogether() {
        List<Integer> written = List.of(0, 1, 2, 0, 1, 2, 0, 1, 2);

        assertThat(Order.RANDOM.arrange(3, 3, 5, new RandomStream(1)))
                .containsExactlyInAnyOrderElementsOf(written)
                .isNotEqualTo(written);
    }

    @Test
    void trainingKeepsItsPlaceWhenBlocksAreCounterbalanced() {
        String block = Drafts.SMALL.substring(Drafts.SMALL.indexOf("  - name"));
        Protocol protocol = Drafts.parse("block-order: latin-square\n"
                + Drafts.edit(Drafts.SMALL, "name: jnd", "name: warm-up\n    training: true")
                + block.replace("jnd", "a") + block.replace("jnd", "b"));
        assertThat(protocol.orderedBlocks(1, 0)).extracting(Block::name).containsExactly("warm-up", "a", "b");
        assertThat(protocol.orderedBlocks(1, 1)).extracting(Block::name).containsExactly("warm-up", "b", "a");
    }
}
