package org.tragus.hardware.tracker;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tragus.hardware.FaultLog;
import org.tragus.hardware.FaultLog.Fault;
import org.tragus.stimuli.geometry.Rotation;

/** Turns a tracker's frames into head poses, and counts the frames that had to be dropped. */
final class PoseProcessor implements FrameDecoder.Sink {
    private static final int PERIOD_AVERAGING_FRAMES = 100;

    private final Set<HeadTracker.Axis> inverted;
    private final Consumer<HeadTracker.Sample> observer;
    private final FaultLog faults;
    private SpikeFilter spikes = new SpikeFilter();
    private Optional<TrackerFrame.FirmwareStatus> status = Optional.empty();
    private @Nullable Mounting mounting;
    private Rotation orientation = Rotation.NONE;
    private boolean needsCentring = true;
    private long firstNanos;
    private long lastNanos;
    private int frames;
    private int corrupt;
    private int missed;
    private int earlierSpikes;
    private double periodNanos;

    private volatile Rotation pose = Rotation.NONE;
    private volatile boolean live;
    private volatile int losses;
    private volatile int presses;

    PoseProcessor(Set<HeadTracker.Axis> inverted, Consumer<HeadTracker.Sample> observer, FaultLog faults) {
        this.faults = faults;
        this.inverted = Set.copyOf(inverted);
        this.observer = observer;
    }

    Rotation pose() {
        return pose;
    }

    boolean live() {
        return live;
    }

    int losses() {
        return losses;
    }

    int presses() {
        return presses;
    }

    @Override
    public void frame(TrackerFrame frame) {
        process(frame, System.nanoTime());
    }

    @Override
    public synchronized void corrupt(String cause) {
        corrupt++;
        faults.log(Fault.CORRUPT_FRAME, cause);
    }

    @Override
    public void noSensor() {
        lose(true, "the board finds no sensor");
    }

    synchronized void process(TrackerFrame frame, long nanos) {
        if (!SpikeFilter.isUnit(frame.orientation())) {
            corrupt("the quaternion is not of unit length");
            return;
        }
        boolean pressed = updateStatus(frame.status());
        Rotation unit = withAxesInverted(frame.orientation().unit());
        if (spikes.accepts(unit, nanos)) {
            accept(unit, nanos);
        }
        if (pressed) {
            centre();
            presses = presses + 1;
        }
    }

    /** Must be called every few milliseconds, whether or not bytes have arrived. */
    synchronized void checkSilence(OptionalInt staleMillis) {
        long now = System.nanoTime();
        if (staleMillis.isEmpty()) {
            spikes.confirmedBySilence(now).ifPresent(held -> accept(held, now));
        } else if (live && now - lastNanos > staleMillis.getAsInt() * 1_000_000L) {
            lose(false, "no pose came for " + staleMillis.getAsInt() + " ms");
        }
    }

    synchronized void lose(boolean restart, String cause) {
        if (live) {
            faults.log(Fault.LOST, cause);
        }
        markLost(restart);
    }

    /** After a {@code restart} the sensor's heading begins anew, so its next pose is taken as straight ahead. */
    synchronized void markLost(boolean restart) {
        if (live) {
            live = false;
            losses = losses + 1;
        }
        if (restart) {
            needsCentring = true;
            earlierSpikes += spikes.dropped();
            spikes = new SpikeFilter();
            status = Optional.empty();
        }
    }

    synchronized void centre() {
        mounting = mounting == null ? Mounting.assumed(orientation) : mounting.centredAt(orientation);
        pose = mounting.pose(orientation);
    }

    synchronized boolean nod() {
        Optional<Mounting> found = Optional.ofNullable(mounting).flatMap(known -> known.nodded(orientation));
        found.ifPresent(better -> {
            mounting = better;
            pose = better.pose(orientation);
        });
        return found.isPresent();
    }

    synchronized HeadTracker.Counts counts() {
        return new HeadTracker.Counts(
                frames,
                corrupt,
                earlierSpikes + spikes.dropped(),
                missed,
                periodNanos / 1e6,
                status.map(known -> OptionalInt.of(known.calibration())).orElse(OptionalInt.empty()));
    }

    /** Reads the firmware's counters, and returns whether its button was pressed. */
    private boolean updateStatus(Optional<TrackerFrame.FirmwareStatus> next) {
        boolean pressed = false;
        if (status.isPresent() && next.isPresent()) {
            if (next.get().starts() != status.get().starts()) {
                lose(true, "the board or its sensor restarted");
            } else {
                missed += (next.get().sequence() - status.get().sequence() - 1) & 0xff;
                pressed = next.get().presses() != status.get().presses();
            }
        }
        status = next;
        return pressed;
    }

    private void accept(Rotation unit, long nanos) {
        orientation = unit;
        if (needsCentring) {
            needsCentring = false;
            centre();
        }
        firstNanos = frames == 0 ? nanos : firstNanos;
        if (live) {
            periodNanos += (nanos - lastNanos - periodNanos) / Math.min(frames, PERIOD_AVERAGING_FRAMES);
        } else if (frames > 0) {
            faults.log(Fault.RECOVERED, "poses arrive again after " + (nanos - lastNanos) / 1_000_000 + " ms");
        }
        lastNanos = nanos;
        frames++;
        pose = requireNonNull(mounting).pose(unit);
        live = true;
        observer.accept(new HeadTracker.Sample((nanos - firstNanos) / 1e9, pose));
    }

    private Rotation withAxesInverted(Rotation raw) {
        return inverted.isEmpty()
                ? raw
                : Rotation.of(
                        sign(HeadTracker.Axis.YAW) * raw.yawDeg(),
                        sign(HeadTracker.Axis.PITCH) * raw.pitchDeg(),
                        sign(HeadTracker.Axis.ROLL) * raw.rollDeg());
    }

    private int sign(HeadTracker.Axis axis) {
        return inverted.contains(axis) ? -1 : 1;
    }
}
