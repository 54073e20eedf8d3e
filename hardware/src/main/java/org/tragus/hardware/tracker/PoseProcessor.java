package org.tragus.hardware.tracker;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.geometry.Rotation;

/** Turns one connection's reports into head poses, and counts what had to be dropped. */
final class PoseProcessor implements FrameDecoder.Sink {
    private final Set<HeadTracker.Axis> inverted;
    private final Consumer<HeadTracker.Sample> observer;
    private SpikeFilter spikes = new SpikeFilter();
    private Optional<TrackerFrame.Extras> extras = Optional.empty();
    private @Nullable Mounting mounting;
    private Rotation orientation = Rotation.NONE;
    private boolean fresh = true;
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

    PoseProcessor(Set<HeadTracker.Axis> inverted, Consumer<HeadTracker.Sample> observer) {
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
    public void report(TrackerFrame report) {
        take(report, System.nanoTime());
    }

    @Override
    public synchronized void corrupt() {
        corrupt++;
    }

    @Override
    public void noSensor() {
        lose(true);
    }

    synchronized void take(TrackerFrame report, long nanos) {
        if (!SpikeFilter.isUnit(report.orientation())) {
            corrupt++;
            return;
        }
        boolean pressed = follow(report.extras());
        Rotation unit = corrected(report.orientation().unit());
        if (spikes.accepts(unit, nanos)) {
            accept(unit, nanos);
        }
        if (pressed) {
            centre();
            presses = presses + 1;
        }
    }

    /** Called often, whether or not anything has come. */
    synchronized void watch(OptionalInt staleMillis) {
        long now = System.nanoTime();
        if (staleMillis.isEmpty()) {
            spikes.unopposed(now).ifPresent(held -> accept(held, now));
        } else if (now - lastNanos > staleMillis.getAsInt() * 1_000_000L) {
            lose(false);
        }
    }

    /** After a {@code restart} the sensor's heading begins anew, so its next pose is taken as ahead. */
    synchronized void lose(boolean restart) {
        if (live) {
            live = false;
            losses = losses + 1;
        }
        if (restart) {
            fresh = true;
            earlierSpikes += spikes.dropped();
            spikes = new SpikeFilter();
            extras = Optional.empty();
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
                extras.map(known -> OptionalInt.of(known.calibration())).orElse(OptionalInt.empty()));
    }

    /** Keeps up with the firmware's counters, and says whether its button was pressed. */
    private boolean follow(Optional<TrackerFrame.Extras> next) {
        boolean pressed = false;
        if (extras.isPresent() && next.isPresent()) {
            if (next.get().starts() != extras.get().starts()) {
                lose(true);
            } else {
                missed += (next.get().sequence() - extras.get().sequence() - 1) & 0xff;
                pressed = next.get().presses() != extras.get().presses();
            }
        }
        extras = next;
        return pressed;
    }

    private void accept(Rotation unit, long nanos) {
        orientation = unit;
        if (fresh) {
            fresh = false;
            centre();
        }
        firstNanos = frames == 0 ? nanos : firstNanos;
        if (live) {
            periodNanos += (nanos - lastNanos - periodNanos) / Math.min(frames, 100);
        }
        lastNanos = nanos;
        frames++;
        pose = requireNonNull(mounting).pose(unit);
        live = true;
        observer.accept(new HeadTracker.Sample((nanos - firstNanos) / 1e9, pose));
    }

    private Rotation corrected(Rotation raw) {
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
