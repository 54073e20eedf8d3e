package org.tragus.hardware.tracker;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.geometry.Rotation;

/** Holds back a pose that no neck could have reached since the last, until the next one bears it out. */
final class SpikeFilter {
    private static final double SLACK_DEG = 10;
    private static final double FASTEST_DEG_PER_SECOND = 700;
    private static final double LONGEST_STEP_SECONDS = 0.1;

    private @Nullable Rotation last;
    private long lastNanos;
    private @Nullable Rotation suspect;
    private long suspectNanos;
    private int dropped;

    /** A flipped high bit moves a component by 2, which this catches. */
    static boolean isUnit(Rotation orientation) {
        return Math.abs(orientation.norm() - 1) < 0.03;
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

    /** For a tracker that sends only changes, silence bears a pose out as well. */
    Optional<Rotation> unopposed(long nanos) {
        Optional<Rotation> pose =
                Optional.ofNullable(suspect).filter(held -> nanos - suspectNanos > LONGEST_STEP_SECONDS * 1e9);
        pose.ifPresent(held -> accepts(held, nanos));
        return pose;
    }

    int dropped() {
        return dropped;
    }

    private static boolean reachable(Rotation from, Rotation to, long nanos) {
        return from.degreesTo(to) <= SLACK_DEG + FASTEST_DEG_PER_SECOND * Math.min(LONGEST_STEP_SECONDS, nanos / 1e9);
    }
}
