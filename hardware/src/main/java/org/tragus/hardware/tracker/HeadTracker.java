package org.tragus.hardware.tracker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tragus.stimuli.geometry.Rotation;

/** A head tracker, read on a thread of its own. Its first pose is straight ahead until it is centred again. */
public final class HeadTracker implements AutoCloseable {
    /** In place of a port: try every USB serial and MIDI port. */
    public static final String AUTO = "auto";

    private static final Duration SEARCH_LIMIT = Duration.ofSeconds(12);
    private static final long RETRY_NANOS = 300_000_000;
    /** A port that stays silent this long is opened again, which also resets a hung board. */
    private static final long REOPEN_NANOS = 5_000_000_000L;

    /** An angle whose sign a tracker may have the other way round. */
    public enum Axis {
        YAW,
        PITCH,
        ROLL
    }

    /** A pose, with its time since the first. */
    public record Sample(double seconds, Rotation pose) {}

    /**
     * What has come so far.
     *
     * @param missed frames that the sequence numbers show were lost
     * @param calibration the BNO055's status byte, from the Tragus firmware
     */
    public record Counts(
            int frames, int corrupt, int spikes, int missed, double periodMillis, OptionalInt calibration) {}

    private final Supplier<Connection> connector;
    private final PoseProcessor poses;
    private final Thread reader = new Thread(this::read, "tragus-tracker");
    private volatile Connection connection;
    private volatile boolean open = true;

    HeadTracker(
            Supplier<List<String>> ports,
            Function<String, Port> opener,
            Duration limit,
            Set<Axis> inverted,
            Consumer<Sample> observer) {
        connector = () -> connect(ports.get(), opener, limit);
        poses = new PoseProcessor(inverted, observer);
        connection = connector.get();
        takeBacklog();
        reader.setDaemon(true);
        reader.start();
    }

    /** Returns once poses are coming. {@code observer} is told each of them, on the tracker's thread. */
    public static HeadTracker open(String port, Set<Axis> inverted, Consumer<Sample> observer) {
        return new HeadTracker(
                () -> port.equals(AUTO) ? ports() : List.of(port),
                name -> name.startsWith(MidiTrackerPort.PREFIX)
                        ? MidiTrackerPort.open(name)
                        : new SerialTrackerPort(name),
                SEARCH_LIMIT,
                inverted,
                observer);
    }

    /** The USB serial ports and the MIDI inputs. */
    public static List<String> ports() {
        return Stream.concat(SerialTrackerPort.names().stream(), MidiTrackerPort.names().stream())
                .toList();
    }

    /** The latest pose. This takes no lock, so the audio thread may call it. */
    public Rotation pose() {
        return poses.pose();
    }

    public boolean live() {
        return poses.live();
    }

    /** How often it has been unplugged, gone stale or restarted. */
    public int losses() {
        return poses.losses();
    }

    /** How often its own button has centred it. */
    public int buttonPresses() {
        return poses.presses();
    }

    /** Takes the present pose as straight ahead. */
    public void centre() {
        poses.centre();
    }

    /** Takes the present pose as a nod down from the centre, and learns the mounting; false if it is no clear nod. */
    public boolean nod() {
        return poses.nod();
    }

    public Counts counts() {
        return poses.counts();
    }

    /** What has come and what had to be dropped, in words. */
    public String tally() {
        Counts counts = counts();
        return counts.frames() + " poses; dropped " + counts.corrupt() + " corrupt frames and " + counts.spikes()
                + " spikes; " + counts.missed() + " frames missed; lost " + losses()
                + (losses() == 1 ? " time" : " times");
    }

    /** How long a frame of about 45 bytes is on the wire, with the time until it is fetched. */
    public double transferMillis() {
        return 45 * 10 * 1000.0 / connection.baud() + 1;
    }

    public String description() {
        Connection now = connection;
        return now.decoder().format() + " format on " + now.port()
                + (now.link() instanceof MidiTrackerPort ? "" : " at " + now.baud() + " baud");
    }

    @Override
    public void close() {
        open = false;
        try {
            reader.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Connection connect(List<String> ports, Function<String, Port> opener, Duration limit) {
        List<String> failures = new ArrayList<>();
        for (String port : ports) {
            try {
                return FormatDetector.run(port, opener.apply(port), limit, () -> open);
            } catch (TrackerException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        throw new TrackerException(
                ports.isEmpty()
                        ? "there is no USB serial or MIDI port; plug the tracker in, or name its port"
                        : String.join("\n", failures));
    }

    private void takeBacklog() {
        connection.backlog().forEach(timed -> poses.take(timed.report(), timed.nanos()));
    }

    private void read() {
        while (open) {
            try (Port link = connection.link()) {
                follow(link, connection.decoder());
            }
            poses.lose(true);
            reconnect();
        }
    }

    private void follow(Port link, FrameDecoder decoder) {
        byte[] bytes = new byte[256];
        long heardNanos = System.nanoTime();
        while (open && (poses.live() || System.nanoTime() - heardNanos < REOPEN_NANOS)) {
            int count = Connection.await(link, bytes);
            if (count < 0) {
                return;
            }
            heardNanos = count > 0 ? System.nanoTime() : heardNanos;
            Connection.feed(decoder, bytes, count, poses);
            poses.watch(decoder.staleMillis());
        }
    }

    private void reconnect() {
        while (open) {
            try {
                connection = connector.get();
                takeBacklog();
                return;
            } catch (TrackerException stillAway) {
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }
}
