package org.tragus.protocols.task;

import java.util.OptionalDouble;

/**
 * How often a trial may be heard.
 *
 * @param loopPauseSeconds if present, it repeats with this pause until it is stopped or answered
 * @param replays how many more times a sound that does not loop may be asked for
 */
public record Playback(OptionalDouble loopPauseSeconds, int replays) {
    public static final Playback ONCE = new Playback(OptionalDouble.empty(), 0);

    public boolean loops() {
        return loopPauseSeconds.isPresent();
    }
}
