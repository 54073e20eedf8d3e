package org.tragus.app.cli.device;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.option.InvertOption;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.hardware.tracker.HeadTracker;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.geometry.Rotation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tracker",
        description =
                "Show a head tracker's pose, from its first. Yaw is positive to the left, pitch upward, and roll with the right ear down.",
        footer = "%nExample: tragus tracker --port /dev/ttyUSB0 --csv --duration 8s")
public final class TrackerCommand implements Runnable {
    private static final long REDRAW_NANOS = 50_000_000;
    private static final int BAR_CELLS = 12;

    private final Terminal terminal;

    @Option(
            names = {"--port", "--tracker"},
            paramLabel = "PORT",
            description = "One from \"tragus devices\" (default: try them all).")
    String port = HeadTracker.AUTO;

    @Option(names = "--csv", description = "Print every pose: time_s, yaw_deg, pitch_deg, roll_deg.")
    boolean csv;

    @Option(names = "--duration", paramLabel = "TIME", description = "Stop after so long (default: at Ctrl-C).")
    @Nullable
    String duration;

    @Mixin
    InvertOption inversion = new InvertOption();

    public TrackerCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        double seconds =
                duration == null ? Double.POSITIVE_INFINITY : Flags.quantity("--duration", duration, Unit.SECONDS);
        BlockingQueue<HeadTracker.Sample> samples = new LinkedBlockingQueue<>();
        try (HeadTracker tracker = HeadTracker.open(port, inversion.axes, samples::add)) {
            terminal.say("Tracker: " + tracker.description());
            if (csv) {
                terminal.print("time_s,yaw_deg,pitch_deg,roll_deg");
            }
            long started = System.nanoTime();
            boolean live = true;
            while (System.nanoTime() - started < seconds * 1e9
                    && !terminal.out().checkError()) {
                LockSupport.parkNanos(REDRAW_NANOS);
                if (tracker.live() != live) {
                    live = !live;
                    terminal.say((csv ? "" : "\n")
                            + (live ? "The tracker is back." : "warning: the tracker was lost; waiting for it"));
                }
                show(samples, tracker, seconds);
            }
            if (!csv) {
                terminal.print("");
            }
            terminal.say(tracker.tally());
        }
    }

    /** Bits 4 and 5 of the BNO055's calibration status are the gyroscope's level, from 0 to 3. */
    private static int gyroscopeLevel(int status) {
        return (status >> 4) & 3;
    }

    private void show(BlockingQueue<HeadTracker.Sample> samples, HeadTracker tracker, double lastSecond) {
        for (HeadTracker.Sample sample = samples.poll(); sample != null; sample = samples.poll()) {
            Rotation pose = sample.pose();
            if (csv && sample.seconds() <= lastSecond) {
                terminal.print(String.format(
                                Locale.ROOT,
                                "%.4f,%.3f,%.3f,%.3f",
                                sample.seconds(),
                                pose.yawDeg(),
                                pose.pitchDeg(),
                                pose.rollDeg())
                        .replace("-0.000", "0.000"));
            }
        }
        if (!csv) {
            Rotation pose = tracker.pose();
            int cell = (int) Math.round(BAR_CELLS * (1 - Math.max(-90, Math.min(90, pose.yawDeg())) / 90));
            OptionalInt calibration = tracker.counts().calibration();
            terminal.out()
                    .printf(
                            Locale.ROOT,
                            "\rL %s|%s R  yaw %6.1f  pitch %5.1f  roll %6.1f%s",
                            "-".repeat(cell),
                            "-".repeat(2 * BAR_CELLS - cell),
                            pose.yawDeg(),
                            pose.pitchDeg(),
                            pose.rollDeg(),
                            calibration.isPresent() ? "  gyro " + gyroscopeLevel(calibration.getAsInt()) + "/3" : "");
        }
    }
}
