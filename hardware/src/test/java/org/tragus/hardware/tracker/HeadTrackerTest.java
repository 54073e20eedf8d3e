package org.tragus.hardware.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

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
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tragus.hardware.testing.Patience;
import org.tragus.stimuli.geometry.Rotation;

class HeadTrackerTest {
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
    void itFindsThePortBaudRateAndFormatAndYawIsPositiveToTheLeft(Wire wire) throws Exception {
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
    void silenceAndUnpluggingAreLossesAndItComesBackByItself() throws Exception {
        AtomicReference<Board> board = new AtomicReference<>(new Board(Wire.TRAGUS));
        try (HeadTracker tracker = open(List.of("board"), port -> board.get())) {
            board.get().silent = true;
            Patience.until("staleness", () -> !tracker.live());
            board.get().silent = false;
            Patience.until("its return", tracker::live);
            int losses = tracker.losses();
            board.get().unplugged = true;
            Patience.until("the unplugging", () -> tracker.losses() > losses);
            board.set(new Board(Wire.NVSONIC));
            Patience.until("the reconnection", tracker::live);
            assertThat(tracker.description()).startsWith("nvsonic");
        }
    }

    @Test
    void aMissingPortIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> HeadTracker.open(folder.resolve("ttyNone").toString(), Set.of(), sample -> {}))
                .isInstanceOf(TrackerException.class)
                .hasMessageContaining("ttyNone");
    }

    private PoseProcessor decode(Wire wire, Stream<byte[]> frames) {
        PoseProcessor poses =
                new PoseProcessor(Set.of(), sample -> yaws.add(sample.pose().yawDeg()));
        FrameDecoder decoder = FrameDecoder.all().stream()
                .filter(candidate -> candidate.format().equals(wire.format))
                .findFirst()
                .orElseThrow();
        frames.forEach(frame -> Connection.feed(decoder, frame, frame.length, poses));
        decoder.idle(poses);
        return poses;
    }

    @Test
    void corruptFramesAndSpikesAreDroppedAndCounted() {
        PoseProcessor poses = decode(Wire.TRAGUS, IntStream.range(0, 10).mapToObj(i -> {
            byte[] frame = Wire.TRAGUS.frame(i, i == 6 ? 170 : i);
            frame[10] ^= (byte) (i == 3 ? 1 : 0);
            return frame;
        }));
        assertThat(yaws.stream().map(Math::round)).containsExactly(0L, 1L, 2L, 4L, 5L, 7L, 8L, 9L);
        assertThat(poses.counts()).extracting("corrupt", "spikes", "missed").containsExactly(1, 1, 1);
        // The check value of CRC-8/SMBUS.
        assertThat(TragusDecoder.crc("123456789")).isEqualTo(0xf4);
    }

    @Test
    void midiKeepsWhatIsNotSentAgainAndFollowsRunningStatus() {
        // 8420 is 5 degrees on the 14-bit scale, and MrHeadTracker's pitch is positive with the nose down.
        PoseProcessor poses = decode(
                Wire.MIDI_ANGLES,
                Stream.of(Wire.controllers(8192, 8192, 8192), new byte[] {48, 100, (byte) 0xf8, 16, 65}, new byte[] {
                    49, 100, 17, 65
                }));
        assertThat(new double[] {poses.pose().yawDeg(), poses.pose().pitchDeg()})
                .containsExactly(new double[] {5, -5}, within(0.02));
    }

    @Property(tries = 100, seed = "1")
    void damagedBytesNeverThrowOrGiveAPoseThatIsNoRotation(@ForAll Wire wire, @ForAll long seed) {
        Random random = new Random(seed);
        PoseProcessor poses = decode(wire, IntStream.range(0, 60).mapToObj(i -> {
            byte[] frame = wire.frame(i, i);
            frame[random.nextInt(frame.length)] ^= (byte) (i % 3 == 2 ? random.nextInt() : 0);
            return frame;
        }));
        assertThat(poses.pose().norm()).isCloseTo(1, within(1e-9));
        assertThat(poses.counts().frames()).isGreaterThan(15);
    }

    @Property(tries = 50, seed = "2")
    void afterLookingAheadAndNoddingAnyMountingGivesTheHeadsOwnAngles(@ForAll long seed) {
        Random random = new Random(seed);
        Rotation onHead = new Rotation(
                        random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .unit();
        Rotation room = Rotation.of(360 * random.nextDouble(), 0, 0);
        UnaryOperator<Rotation> sensor = head -> room.times(head).times(onHead);
        Mounting centred = Mounting.assumed(sensor.apply(Rotation.NONE));
        assertThat(centred.pose(sensor.apply(Rotation.of(35, 0, 0))).yawDeg()).isCloseTo(35, within(1e-6));
        assertThat(centred.nodded(sensor.apply(Rotation.of(30, -5, 0)))).isEmpty();
        Rotation pose = centred.nodded(sensor.apply(Rotation.of(0, -30, 0)))
                .orElseThrow()
                .pose(sensor.apply(Rotation.of(50, 20, -10)));
        assertThat(new double[] {pose.yawDeg(), pose.pitchDeg(), pose.rollDeg()})
                .containsExactly(new double[] {50, 20, -10}, within(1e-6));
    }
}
