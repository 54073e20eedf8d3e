package org.tragus.hardware.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
    private static final int CHANNELS = 6;

    private final Guard guard = new Guard(new Ceiling(0.08, 0.5), CHANNELS, 48_000);

    private static double[][] quietBlockWith(int channel, double value) {
        double[][] block = new double[CHANNELS][AudioOutput.BLOCK_FRAMES];
        for (int i = 0; i < CHANNELS; i++) {
            Arrays.fill(block[i], i == channel ? value : 0.07);
        }
        return block;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aPeakInAnyChannelSilencesAllChannels(int channel) {
        double[][] block = quietBlockWith(channel, -0.51);
        assertThat(guard.check(block)).isEqualTo(Guard.Breach.PEAK);
        assertThat(block).isDeepEqualTo(new double[CHANNELS][AudioOutput.BLOCK_FRAMES]);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void notANumberIsCaughtInAnyChannel(int channel) {
        assertThat(guard.check(quietBlockWith(channel, Double.NaN))).isEqualTo(Guard.Breach.NOT_A_NUMBER);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theLevelIsLimitedInAnyChannel(int channel) {
        // 0.2 reaches an RMS of 0.08 over 125 ms after 960 frames, which is in the eighth block.
        for (int block = 0; block < 7; block++) {
            assertThat(guard.check(quietBlockWith(channel, 0.2))).isEqualTo(Guard.Breach.NONE);
        }
        assertThat(guard.check(quietBlockWith(channel, 0.2))).isEqualTo(Guard.Breach.LEVEL);
    }

    @Test
    void theLevelsOfTheChannelsAreNotAddedUp() {
        for (int block = 0; block < 100; block++) {
            assertThat(guard.check(quietBlockWith(0, 0.07))).isEqualTo(Guard.Breach.NONE);
        }
    }
}
