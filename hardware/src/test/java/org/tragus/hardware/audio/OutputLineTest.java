package org.tragus.hardware.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tragus.hardware.FaultLog;
import org.tragus.hardware.testing.CapturedLog;

/** Tests an output on a simulated line of four channels, which plays in real time. */
class OutputLineTest {
    private static final class SimulatedLine implements OutputLine {
        final double[] peaks = new double[4];
        volatile boolean broken;
        volatile long stallNanos;
        private long startNanos;
        private long frames;

        @Override
        public Format format() {
            return new Format(4, 48_000, 4800, "doubles");
        }

        @Override
        public void start() {
            startNanos = System.nanoTime();
        }

        @Override
        public boolean write(double[][] block) {
            long dueNanos = Math.max(startNanos + frames * 1_000_000 / 48, System.nanoTime() + stallNanos);
            stallNanos = 0;
            while (System.nanoTime() < dueNanos) {
                LockSupport.parkNanos(500_000);
            }
            Arrays.setAll(peaks, channel -> Math.max(peaks[channel], block[channel][0]));
            frames += AudioOutput.BLOCK_FRAMES;
            return !broken;
        }

        @Override
        public long playedFrames() {
            return frames;
        }

        @Override
        public void close() {}
    }

    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private SimulatedLine line = new SimulatedLine();
    private final AudioOutput output =
            new AudioOutput("card", this::openLine, new Ceiling(0.5, 0.5), new FaultLog("card"));

    private OutputLine openLine() {
        if (line.broken) {
            throw new AudioException("it is busy");
        }
        return line;
    }

    /** Plays one block. A busy machine may cause a real underrun, which does not matter here. */
    private void play(double... values) {
        try {
            output.playChannels(
                    channels -> {
                        IntStream.range(0, values.length).forEach(i -> Arrays.fill(channels[i], values[i]));
                        return false;
                    },
                    frame -> true);
        } catch (DropoutException e) {
            assertThat(e).hasMessageContaining("ran empty");
        }
    }

    private void breakLineDuringASound() {
        assertThatThrownBy(() -> output.play((left, right) -> true, frame -> {
                    line.broken = true;
                    return true;
                }))
                .isInstanceOf(DropoutException.class);
    }

    @AfterEach
    void closeOutput() {
        output.close();
        assertThat(log.threadNames).doesNotContain("tragus-audio");
    }

    @Test
    void eachChannelReachesTheLine() {
        play(0.1, 0.2, 0.3, 0.4);
        assertThat(line.peaks).containsExactly(0.1, 0.2, 0.3, 0.4);
    }

    @Test
    void aBlockThatIsTooLoudInTheLastChannelNeverReachesTheLine() {
        assertThatThrownBy(() -> play(0.1, 0.2, 0.3, 0.6)).hasMessageContaining("a peak passed");
        assertThat(line.peaks).containsOnly(0);
    }

    @Test
    void aCutByTheGuardIsLogged() {
        assertThatThrownBy(() -> play(Double.NaN)).isInstanceOf(AudioException.class);
        assertThat(log.messages).singleElement().asString().startsWith("card: GUARD_CUT: a sample was not a number");
    }

    @Test
    void anUnderrunIsLogged() {
        AtomicLong blocks = new AtomicLong();
        assertThatThrownBy(() -> output.play(
                        (left, right) -> {
                            line.stallNanos = blocks.get() == 0 ? 500_000_000 : 0;
                            return blocks.incrementAndGet() < 3;
                        },
                        frame -> true))
                .isInstanceOf(DropoutException.class);
        assertThat(log.messages).containsExactly("card: UNDERRUN: writing fell behind by more than 4800 frames");
    }

    @Test
    void aLineThatStopsIsLogged() {
        breakLineDuringASound();
        assertThat(log.messages).containsExactly("card: LOST: the driver refused a write");
    }

    @Test
    void aFailureToReopenIsLoggedWithItsCause() {
        breakLineDuringASound();
        assertThatThrownBy(() -> output.play((left, right) -> false, frame -> true))
                .hasMessageContaining("is gone");
        assertThat(log.messages).last().asString().startsWith("card: RECONNECT_FAILED: it is busy");
    }

    @Test
    void reopeningIsLogged() {
        breakLineDuringASound();
        line = new SimulatedLine();
        play(0.1);
        assertThat(log.messages).anyMatch(message -> message.startsWith("card: RECOVERED: the line was reopened"));
    }
}
