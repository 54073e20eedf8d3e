package org.tragus.protocols.task;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.stimuli.render.live.ClipSwitcher;

/**
 * How a trial's clips are played.
 *
 * @param gapSeconds the silence between the intervals of a clip
 * @param loopPauseSeconds if present, a clip repeats with this pause until it is stopped or answered
 * @param replays how many more times the subject may ask for a clip that does not loop
 * @param fade how one clip gives way to another; present only in the mode {@link Mode#SWITCHED}
 */
public record Playback(
        Playback.Mode mode,
        double gapSeconds,
        OptionalDouble loopPauseSeconds,
        int replays,
        Optional<ClipSwitcher.Fade> fade) {
    /** What starts a sound. */
    public enum Mode {
        SILENT,
        /** The trial's one clip plays by itself. */
        AUTOMATIC,
        /** Nothing plays until the subject asks for a clip, which they may do any number of times. */
        ON_REQUEST,
        /** The clips loop in step, and the subject switches among them while they play. */
        SWITCHED
    }

    /** Playback with neither a loop nor replays. */
    public static Playback of(Mode mode, double gapSeconds) {
        return new Playback(mode, gapSeconds, OptionalDouble.empty(), 0, Optional.empty());
    }

    public boolean loops() {
        return loopPauseSeconds.isPresent();
    }

    public boolean isSwitched() {
        return mode == Mode.SWITCHED;
    }
}
