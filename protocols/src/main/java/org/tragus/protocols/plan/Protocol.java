package org.tragus.protocols.plan;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.render.Renderer;

/** A checked experiment. Blocks that {@code only-if} skips are not in it. */
public record Protocol(
        String name,
        String title,
        Audio audio,
        Wording wording,
        Order blockOrder,
        List<Block> blocks,
        Provenance provenance,
        List<String> warnings) {
    /** How everything is played. */
    public record Audio(int sampleRateHz, double levelDbfs, Optional<Hrir> headphoneFilter) {
        public Renderer renderer(long seed) {
            return new Renderer(sampleRateHz, levelDbfs, headphoneFilter, seed);
        }
    }

    /** The blocks as one subject meets them. Training blocks keep their places. */
    public List<Block> orderedBlocks(long seed, int enrolment) {
        List<Block> movable = blocks.stream().filter(block -> !block.training()).toList();
        Iterator<Integer> order = blockOrder
                .arrange(movable.size(), 1, enrolment, RandomStream.of(seed, "block order"))
                .iterator();
        return blocks.stream()
                .map(block -> block.training() ? block : movable.get(order.next()))
                .toList();
    }
}
