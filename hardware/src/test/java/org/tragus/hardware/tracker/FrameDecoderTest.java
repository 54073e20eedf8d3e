package org.tragus.hardware.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tragus.hardware.FaultLog;
import org.tragus.hardware.testing.CapturedLog;

class FrameDecoderTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final List<Double> yaws = new CopyOnWriteArrayList<>();

    private PoseProcessor decode(Wire wire, Stream<byte[]> frames) {
        PoseProcessor poses =
                new PoseProcessor(Set.of(), sample -> yaws.add(sample.pose().yawDeg()), new FaultLog("tracker"));
        FrameDecoder decoder = FrameDecoder.all().stream()
                .filter(candidate -> candidate.format().equals(wire.format))
                .findFirst()
                .orElseThrow();
        frames.forEach(frame -> Connection.feed(decoder, frame, frame.length, poses));
        decoder.idle(poses);
        return poses;
    }

    /** Frame 3 has a flipped bit, and frame 6 is a spike. */
    private PoseProcessor decodeDamagedFrames() {
        return decode(Wire.TRAGUS, IntStream.range(0, 10).mapToObj(i -> {
            byte[] frame = Wire.TRAGUS.frame(i, i == 6 ? 170 : i);
            frame[10] ^= (byte) (i == 3 ? 1 : 0);
            return frame;
        }));
    }

    @Test
    void damagedFramesAreDropped() {
        decodeDamagedFrames();
        assertThat(yaws.stream().map(Math::round)).containsExactly(0L, 1L, 2L, 4L, 5L, 7L, 8L, 9L);
    }

    @Test
    void damagedFramesAreCounted() {
        assertThat(decodeDamagedFrames().counts())
                .extracting("corrupt", "spikes", "missed")
                .containsExactly(1, 1, 1);
    }

    @Test
    void aCorruptFrameIsLoggedWithItsCause() {
        decodeDamagedFrames();
        assertThat(log.messages).containsExactly("tracker: CORRUPT_FRAME: the checksum is missing or wrong");
    }

    @Test
    void theChecksumGivesTheCheckValueOfCrc8Smbus() {
        assertThat(TragusDecoder.crc("123456789")).isEqualTo(0xf4);
    }

    @Test
    void midiChangesInRunningStatusUpdateOnlyTheirComponent() {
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
}
