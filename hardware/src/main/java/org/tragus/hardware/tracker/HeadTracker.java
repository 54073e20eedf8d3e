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
import org.tragus.hardware.FaultLog;
import org.tragus.hardware.FaultLog.Fault;
import org.tragus.stimuli.geometry.Rotation;

/** A head tracker, read on a thread of its own. Its first pose is straight ahead until it is centred again. */
public final class HeadTracker implements AutoCloseable {
    /** The port name that means a search of every USB serial and MIDI port. */
    public static final String AUTO = "auto";

    private static final Duration SEARCH_LIMIT = Duration.ofSeconds(12);
    private static final int TYPICAL_FRAME_BYTES = 45;
    private static final int BITS_PER_SERIAL_BYTE = 10;
    private static final long CLOSE_TIMEOUT_MILLIS = 2000;
    private static final long RETRY_NANOS = 300_000_000;
    /** A port that stays silent this long is opened again, which also resets a hung board. */
    private static final long REOPEN_NANOS = 5_000_000_000L;

    /** An axis whose angle a tracker may report with the opposite sign. */
    public enum Axis {
        YAW,
        PITCH,
        ROLL
    }

    /** A pose, with its time since the first. */
    public record Sample(double seconds, Rotation pose) {}

    /**
     * The tracker's statistics since it was opened.
     *
     * @param missed the frames that the sequence numbers show were lost
     * @param calibration the BNO055's status byte, which only the Tragus firmware sends
     */
    public record Counts(
            int frames, int corrupt, int spikes, int missed, double periodMillis, OptionalInt calibration) {}

    private final FaultLog faults = new FaultLog("head tracker");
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
        poses = new PoseProcessor(inverted, observer, faults);
        connection = connector.get();
        processBacklog();
        reader.setDaemon(true);
        reader.start();
    }

    /** Returns once poses are arriving. {@code observer} is given each of them on the tracker's thread. */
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

    /** The number of times that the tracker was unplugged, fell silent or restarted. */
    public int losses() {
        return poses.losses();
    }

    /** The number of times that the tracker's own button has centred it. */
    public int buttonPresses() {
        return poses.presses();
    }

    /** Takes the present pose as straight ahead. */
    public void centre() {
        poses.centre();
    }

    /** Learns the mounting from the present pose, taken as a nod down. Returns false if it is no clear nod. */
    public boolean nod() {
        return poses.nod();
    }

    public Counts counts() {
        return poses.counts();
    }

    /** Describes the counts for the user. */
    public String tally() {
        Counts counts = counts();
        return counts.frames() + " poses; dropped " + counts.corrupt() + " corrupt frames and " + counts.spikes()
                + " spikes; " + counts.missed() + " frames missed; lost " + losses()
                + (losses() == 1 ? " time" : " times");
    }

    /** The time that a typical frame spends on the wire, plus the millisecond until it is polled. */
    public double transferMillis() {
        return TYPICAL_FRAME_BYTES * BITS_PER_SERIAL_BYTE * 1000.0 / connection.baud() + 1;
    }

    public String description() {
        Connection current = connection;
        return current.decoder().format() + " format on " + current.portName()
                + (current.port() instanceof MidiTrackerPort ? "" : " at " + current.baud() + " baud");
    }

    @Override
    public void close() {
        open = false;
        try {
            reader.join(CLOSE_TIMEOUT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Connection connect(List<String> ports, Function<String, Port> opener, Duration limit) {
        List<String> failures = new ArrayList<>();
        for (String port : ports) {
            try {
                return FormatDetector.detect(port, opener.apply(port), limit, () -> open);
            } catch (TrackerException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        throw new TrackerException(
                ports.isEmpty()
                        ? "there is no USB serial or MIDI port; plug the tracker in, or name its port"
                        : String.join("\n", failures));
    }

    private void processBacklog() {
        connection.backlog().forEach(timed -> poses.process(timed.frame(), timed.nanos()));
    }

    private void read() {
        while (open) {
            try (Port port = connection.port()) {
                String cause = readUntilLost(port, connection.decoder());
                if (open) {
                    faults.log(Fault.LOST, connection.portName() + ": " + cause);
                }
            }
            poses.markLost(true);
            reconnect();
        }
        faults.flush();
    }

    /** Returns the reason why the port has to be reopened. */
    private String readUntilLost(Port port, FrameDecoder decoder) {
        byte[] bytes = new byte[256];
        long lastByteNanos = System.nanoTime();
        while (open && (poses.live() || System.nanoTime() - lastByteNanos < REOPEN_NANOS)) {
            int count = Connection.readBriefly(port, bytes);
            if (count < 0) {
                return "the device was unplugged";
            }
            lastByteNanos = count > 0 ? System.nanoTime() : lastByteNanos;
            Connection.feed(decoder, bytes, count, poses);
            poses.checkSilence(decoder.staleMillis());
        }
        return "the port stays silent";
    }

    private void reconnect() {
        while (open) {
            try {
                connection = connector.get();
                faults.log(Fault.RECOVERED, "reconnected with the " + description());
                processBacklog();
                return;
            } catch (TrackerException e) {
                if (open) {
                    faults.log(Fault.RECONNECT_FAILED, String.valueOf(e.getMessage()));
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }
}
