package org.tragus.stimuli.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.dsp.Stereo;

class BufferSourceTest {
    private static final int RATE = 48_000;

    private final Stereo audio = new Stereo(new double[] {1, 2, 3, 4, 5}, new double[5], RATE);

    @Test
    void aLoopAddsTheTailOfOneRoundToTheNext() {

        assertThat(new BufferSource(audio, OptionalInt.of(3)).collect(2, RATE).left())
                .hasSize(256)
                .startsWith(1, 2, 3, 5, 7, 3, 5, 7, 3);
    }

    @Test
    void aBufferThatIsPlayedOnceEndsWithItsLastBlock() {
        assertThat(new BufferSource(audio, OptionalInt.empty()).collect(9, RATE).left())
                .hasSize(128)
                .startsWith(1, 2, 3, 4, 5, 0, 0);
    }
}
