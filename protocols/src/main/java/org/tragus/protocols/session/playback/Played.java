package org.tragus.protocols.session.playback;

import java.util.List;
import java.util.OptionalDouble;
import org.tragus.stimuli.render.live.PoseChange;

/**
 * What was played in a trial.
 *
 * @param replays how often the sound began again, by looping or on request
 * @param plays empty without head tracking
 * @param mutedMilliseconds how much of the sound a turned head muted; empty where nothing can mute
 */
public record Played(
        String audioSha256, int replays, List<Played.TrackedPlay> plays, OptionalDouble mutedMilliseconds) {
    /** One time that a head-tracked clip was played: for how many blocks, and with which poses. */
    public record TrackedPlay(int clip, int blocks, List<PoseChange> poses) {}
}
