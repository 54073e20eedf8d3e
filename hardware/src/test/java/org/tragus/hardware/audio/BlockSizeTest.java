package org.tragus.hardware.audio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tragus.stimuli.render.live.BlockSource;

class BlockSizeTest {
    /** The size is declared twice, because this module's main code may not depend on rendering. */
    @Test
    void theOutputAsksForBlocksOfTheSizeThatIsRendered() {
        assertThat(AudioOutput.BLOCK_FRAMES).isEqualTo(BlockSource.FRAMES);
    }
}
