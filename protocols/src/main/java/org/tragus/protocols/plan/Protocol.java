package org.tragus.protocols.plan;

import java.util.Iterator;
import java.util.List;
import org.tragus.stimuli.dsp.RandomStream;

/** A checked experiment. Blocks that {@code only-if} skips are not in it. */
public record Protocol(
        String name,
        String title,
        AudioSettings audio,
        Wording wording,
        Order blockOrder,
        List<Block> blocks,
        Provenance provenance,
        List<String> warnings) {
    /** The blocks as one subject meets them. Training blocks and forms keep their places. */
    public List<Block> orderedBlocks(long seed, int enrolment) {
        List<Block> movable =
                blocks.stream().filter(block -> !block.keepsItsPlace()).toList();
        Iterator<Integer> order = blockOrder
                .arrange(movable.size(), 1, enrolment, RandomStream.of(seed, "block order"))
                .iterator();
        return blocks.stream()
                .map(block -> block.keepsItsPlace() ? block : movable.get(order.next()))
                .toList();
    }

    /** The minimum total length of the breaks between blocks. */
    public double breakSeconds() {
        return blocks.subList(0, blocks.size() - 1).stream()
                .mapToDouble(block -> block.breakSeconds().orElse(0))
                .sum();
    }

    public boolean usesHead() {
        return blocks.stream().anyMatch(Block::usesHead);
    }

    /** Whether any sound follows the subject's head or hand, so that the sound card's buffer delays it. */
    public boolean isLive() {
        return usesHead()
                || blocks.stream().anyMatch(block -> block.task().playback().isSwitched());
    }

    /** The expected length of a session, with its breaks. */
    public double expectedSeconds() {
        return breakSeconds()
                + blocks.stream().mapToDouble(Block::expectedSeconds).sum();
    }
}
