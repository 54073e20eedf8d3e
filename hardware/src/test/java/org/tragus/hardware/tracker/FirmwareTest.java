package org.tragus.hardware.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tragus.hardware.testing.CapturedLog;
import org.tragus.hardware.testing.Patience;
import org.tragus.hardware.testing.SimulatedBoard;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.render.live.LiveRendererFactory;
import org.tragus.stimuli.render.live.TrackedRenderer;
import org.tragus.stimuli.sound.Click;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Probe;

class FirmwareTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private static double itdMicros(HeadTracker tracker) {
        Stimulus ahead = new Stimulus(new Sound(new Click(0), 0, 1, 0), Hrtfs.kemar(), Direction.AHEAD, 0, List.of());
        TrackedRenderer scene = new LiveRendererFactory(new Renderer(48_000, -30, Optional.empty(), 1))
                .create(
                        List.of(ahead),
                        RandomStream::new,
                        new TrackedRenderer.Settings(0, OptionalDouble.empty(), 180),
                        tracker::pose);
        return Probe.itdMicros(scene.collect(100, 48_000), 500);
    }

    @Test
    void aTurnOfTheSensorArrivesAsTheItdOfThatDirection() throws Exception {
        try (SimulatedBoard board = new SimulatedBoard();
                HeadTracker tracker = HeadTracker.open(board.port(), Set.of(), sample -> {})) {
            assertThat(tracker.description()).contains("Tragus format", "115200");
            board.yaw(30);
            Patience.until("the turn", () -> tracker.pose().yawDeg() > 29.9);
            Hrir measured = Hrtfs.kemar().at(new Direction(330, 0));
            assertThat(itdMicros(tracker))
                    .isCloseTo(
                            Probe.itdMicros(
                                    new Stereo(
                                            measured.left().taps(),
                                            measured.right().taps(),
                                            44_100),
                                    500),
                            within(1.0))
                    .isLessThan(-300);
        }
    }

    @Test
    void theButtonCentres() throws Exception {
        try (SimulatedBoard board = new SimulatedBoard();
                HeadTracker tracker = HeadTracker.open(board.port(), Set.of(), sample -> {})) {
            board.yaw(30);
            Patience.until("the turn", () -> tracker.pose().yawDeg() > 29.9);
            board.tell("button 1");
            Patience.until("the press", () -> tracker.buttonPresses() == 1);
            assertThat(tracker.pose().yawDeg()).isCloseTo(0, within(0.01));
        }
    }

    @Test
    void everyFrameArrivesIntact() throws Exception {
        try (SimulatedBoard board = new SimulatedBoard();
                HeadTracker tracker = HeadTracker.open(board.port(), Set.of(), sample -> {})) {
            Patience.until("three seconds of frames", () -> tracker.counts().frames() > 300);
            assertThat(tracker.counts())
                    .extracting("corrupt", "missed", "calibration")
                    .containsExactly(0, 0, OptionalInt.of(0x3c));
            System.out.printf(
                    Locale.ROOT,
                    "The simulated firmware reports every %.2f ms%n",
                    tracker.counts().periodMillis());
        }
    }

    @Test
    void itRecoversFromEachFailureOfTheSensor() throws Exception {
        try (SimulatedBoard board = new SimulatedBoard()) {
            board.tell("sensor off");
            assertThatThrownBy(() -> new HeadTracker(
                            () -> List.of(board.port()),
                            SerialTrackerPort::new,
                            Duration.ofSeconds(4),
                            Set.of(),
                            sample -> {}))
                    .hasMessageContaining("finds no BNO055");
            board.tell("sensor on");
            try (HeadTracker tracker = HeadTracker.open(board.port(), Set.of(), sample -> {})) {
                board.tell("sensor frozen");
                Patience.until("the hang to be noticed", () -> tracker.losses() > 0);
                Patience.until("the restart", tracker::live);
                board.tell("sensor off");
                Patience.until("the loss to be noticed", () -> !tracker.live());
                board.tell("sensor on");
                Patience.until("the restart", tracker::live);
                board.yaw(-20);
                Patience.until("the turn", () -> tracker.pose().yawDeg() < -19.9);
            }
        }
    }
}
