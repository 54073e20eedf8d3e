package org.tragus.hardware.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tragus.hardware.testing.CapturedLog;
import org.tragus.hardware.testing.Patience;

class HeadTrackerTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final List<Double> yaws = new CopyOnWriteArrayList<>();

    /** A board that is silent while it resets, prints a banner, and gives noise at any baud rate but its own. */
    private static final class Board implements Port {
        private final Wire wire;
        private final Random noise = new Random(1);
        private final Deque<Byte> pending = new ArrayDeque<>();
        private long dueNanos = System.nanoTime() + 300_000_000;
        private int baud = 115_200;
        private int frames;
        volatile double yawDeg = 100;
        volatile boolean silent;
        volatile boolean unplugged;

        Board(Wire wire) {
            this.wire = wire;
        }

        @Override
        public int read(byte[] into) {
            if (System.nanoTime() > dueNanos && !silent) {
                dueNanos = System.nanoTime() + 10_000_000;
                for (byte part : frames++ == 0
                        ? "Orientation Sensor Test\r\n\r\n".getBytes(UTF_8)
                        : wire.frame(frames, yawDeg)) {
                    pending.add(baud == wire.baud ? part : (byte) noise.nextInt());
                }
            }
            int count = Math.min(pending.size(), 7);
            IntStream.range(0, count).forEach(i -> into[i] = pending.remove());
            return unplugged ? -1 : count;
        }

        @Override
        public void setBaud(int other) {
            baud = other;
        }

        @Override
        public void close() {}
    }

    private HeadTracker open(List<String> ports, Function<String, Port> opener) {
        return new HeadTracker(
                () -> ports,
                opener,
                Duration.ofSeconds(30),
                Set.of(),
                sample -> yaws.add(sample.pose().yawDeg()));
    }

    @ParameterizedTest
    @EnumSource(Wire.class)
    void anUnknownTrackerIsFoundWithYawPositiveToTheLeft(Wire wire) throws Exception {
        Board board = new Board(wire);
        Board other = new Board(wire);
        other.unplugged = true;
        try (HeadTracker tracker = open(List.of("other", "board"), Map.of("other", other, "board", board)::get)) {
            assertThat(tracker.description()).isEqualTo(wire.format + " format on board at " + wire.baud + " baud");
            board.yawDeg = 140;
            Patience.until("the turn", () -> Math.abs(tracker.pose().yawDeg() - 40) < 0.1);
            assertThat(yaws).allMatch(yaw -> Math.abs(yaw) < 0.1 || Math.abs(yaw - 40) < 0.1);
        }
    }

    @Test
    void silenceIsALossUntilPosesReturn() throws Exception {
        Board board = new Board(Wire.TRAGUS);
        try (HeadTracker tracker = open(List.of("board"), port -> board)) {
            board.silent = true;
            Patience.until("staleness", () -> !tracker.live());
            board.silent = false;
            Patience.until("its return", tracker::live);
        }
        assertThat(String.join("\n", log.messages))
                .containsSubsequence("LOST: no pose came for 250 ms", "RECOVERED: poses arrive again");
    }

    @Test
    void anUnpluggedTrackerIsReconnected() throws Exception {
        AtomicReference<Board> board = new AtomicReference<>(new Board(Wire.TRAGUS));
        try (HeadTracker tracker = open(List.of("board"), port -> board.get())) {
            int losses = tracker.losses();
            board.get().unplugged = true;
            Patience.until("the unplugging", () -> tracker.losses() > losses);
            Patience.until(
                    "a retry",
                    () -> log.messages.contains("head tracker: RECONNECT_FAILED: board: the device was unplugged"));
            board.set(new Board(Wire.NVSONIC));
            Patience.until("the reconnection", tracker::live);
            assertThat(tracker.description()).startsWith("nvsonic");
        }
        assertThat(log.messages)
                .containsSubsequence(
                        "head tracker: LOST: board: the device was unplugged",
                        "head tracker: RECOVERED: reconnected with the nvsonic format on board at 115200 baud");
    }

    @Test
    void closingIsNotLoggedAsAFault() {
        open(List.of("board"), port -> new Board(Wire.TRAGUS)).close();
        // A busy machine may starve the reader, which is a true loss.
        assertThat(log.messages).noneMatch(message -> message.contains("board:"));
    }

    @Test
    void aMissingPortIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> HeadTracker.open(folder.resolve("ttyNone").toString(), Set.of(), sample -> {}))
                .isInstanceOf(TrackerException.class)
                .hasMessageContaining("ttyNone");
    }
}
