package org.tragus.hardware.tracker;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.geometry.Rotation;

/** Holds back a pose that is too far from the last for a head to have turned there, until the next pose confirms it. */
final class SpikeFilter {
    private static final double NORM_TOLERANCE = 0.03;
    private static final double TOLERANCE_DEG = 10;
    private static final double MAX_DEG_PER_SECOND = 700;
    private static final double MAX_STEP_SECONDS = 0.1;

    private @Nullable Rotation last;
    private long lastNanos;
    private @Nullable Rotation suspect;
    private long suspectNanos;
    private int dropped;

    /** Checks the length of a quaternion. A flipped high bit changes a component by 2, which this catches. */
    static boolean isUnit(Rotation orientation) {
        return Math.abs(orientation.norm() - 1) < NORM_TOLERANCE;
    }

    boolean accepts(Rotation pose, long nanos) {
        boolean continues = last == null || reachable(last, pose, nanos - lastNanos);
        boolean confirms = !continues && suspect != null && reachable(suspect, pose, nanos - suspectNanos);
        dropped += suspect != null && !confirms ? 1 : 0;
        if (continues || confirms) {
            last = pose;
            lastNanos = nanos;
            suspect = null;
            return true;
        }
        suspect = pose;
        suspectNanos = nanos;
        return false;
    }

    /** Accepts and returns a held pose that no frame has followed, for trackers that send only changes. */
    Optional<Rotation> confirmedBySilence(long nanos) {
        Optional<Rotation> pose =
                Optional.ofNullable(suspect).filter(held -> nanos - suspectNanos > MAX_STEP_SECONDS * 1e9);
        pose.ifPresent(held -> accepts(held, nanos));
        return pose;
    }

    int dropped() {
        return dropped;
    }

    private static boolean reachable(Rotation from, Rotation to, long nanos) {
        return from.degreesTo(to) <= TOLERANCE_DEG + MAX_DEG_PER_SECOND * Math.min(MAX_STEP_SECONDS, nanos / 1e9);
    }
}
