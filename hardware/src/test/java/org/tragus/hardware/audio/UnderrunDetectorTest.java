package org.tragus.hardware.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnderrunDetectorTest {
    private final UnderrunDetector detector = new UnderrunDetector(0.1);

    /** Simulates 5000 s of a card that runs 200 ppm slow, and takes a quarter of its buffer at a time. */
    private List<UnderrunDetector.Verdict> driftingCard() {
        return IntStream.range(0, 2_000_000)
                .mapToObj(block -> detector.after(block * 0.0025, Math.max(0, block / 10 - 4) * 0.025 * 1.0002))
                .distinct()
                .toList();
    }

    @Test
    void clockDriftIsNoUnderrun() {
        assertThat(driftingCard()).containsExactly(UnderrunDetector.Verdict.STEADY);
    }

    @Test
    void aGapLongerThanTheBufferIsAnUnderrunEvenAfterLongDrift() {
        driftingCard();
        assertThat(detector.after(5000, 5000 * 1.0002 + 0.02)).isEqualTo(UnderrunDetector.Verdict.UNDERRUN);
    }

    @Test
    void writesThatNoLongerBlockMeanThatTheDeviceVanished() {
        assertThat(detector.after(1, 0.01)).isEqualTo(UnderrunDetector.Verdict.VANISHED);
    }
}
