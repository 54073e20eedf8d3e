package org.tragus.stimuli.auditory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.RenderedInterval;

class BinauralCuesTest {
    private static final int RATE = 48_000;
    private static final int FRAMES = 4800;
    private static final int DELAY_FRAMES = 12;

    private final RenderedInterval diotic = noise(0, 1);
    private final RenderedInterval lateral = noise(DELAY_FRAMES, 0.5);

    private static RenderedInterval noise(int rightDelayFrames, double rightGain) {
        double[] burst = new Random(1).doubles(FRAMES, -0.1, 0.1).toArray();
        double[] right = new double[FRAMES + DELAY_FRAMES];
        Samples.addInto(right, rightDelayFrames, Samples.scaled(burst, rightGain));
        return new RenderedInterval(new Stereo(Arrays.copyOf(burst, right.length), right, RATE), 0, FRAMES);
    }

    @Test
    void delayingTheRightEarChangesTheItdByThatDelay() {
        assertThat(CueDifference.between(diotic, lateral).itdSeconds()).isCloseTo(250e-6, within(1e-8));
    }

    @Test
    void halvingTheRightEarChangesTheIldBySixDecibels() {
        assertThat(CueDifference.between(diotic, lateral).ildDb()).isCloseTo(6.0206, within(1e-4));
    }

    @Test
    void theGammatoneBandsFindTheItd() {
        assertThat(GammatoneBands.of(lateral.audio()).itdSeconds()).isCloseTo(250e-6, within(1e-6));
    }

    @Test
    void theGammatoneBandsFindTheIld() {
        assertThat(GammatoneBands.of(lateral.audio()).ildDb()).isCloseTo(6.0206, within(1e-4));
    }
}
