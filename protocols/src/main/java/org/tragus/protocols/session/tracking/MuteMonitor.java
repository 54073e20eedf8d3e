package org.tragus.protocols.session.tracking;

import java.util.OptionalInt;
import org.tragus.stimuli.render.Timeline;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.render.live.TrackedPlayback;

/**
 * Follows one play of a head-tracked sound, and counts how much of it a turned head has muted. It goes by the poses that
 * the samples were rendered with, so the sound card's buffer does not shift the count.
 */
public final class MuteMonitor {
    /** A pass is audible if no more than this share of each interval was muted. */
    private static final double MAX_MUTED_SHARE = 0.1;

    private final TrackedPlayback playback;
    private final Timeline timeline;
    private final long periodFrames;
    private long counted;
    private long mutedFrames;
    private long mutedInInterval;
    private boolean passMuted;
    private int mutedPasses;
    private boolean heard;

    /** {@code periodFrames} is empty if the sound does not loop. */
    public MuteMonitor(TrackedPlayback playback, Timeline timeline, OptionalInt periodFrames) {
        this.playback = playback;
        this.timeline = timeline;
        this.periodFrames = periodFrames.isPresent() ? periodFrames.getAsInt() : Long.MAX_VALUE;
        counted = timeline.firstFrame();
    }

    /** Counts up to a frame that has been rendered. */
    public void advanceTo(long frame) {
        while (counted < frame) {
            long inPass = timeline.firstFrame() + (counted - timeline.firstFrame()) % periodFrames;
            int interval = timeline.intervalAt(inPass);
            if (interval < 0) {
                counted++;
                continue;
            }
            long leftInInterval = timeline.interval(interval).endFrame() - inPass;
            long frames = Math.min(
                    leftInInterval, Math.min(frame - counted, BlockSource.FRAMES - counted % BlockSource.FRAMES));
            if (playback.wasMutedAt(counted)) {
                mutedFrames += frames;
                mutedInInterval += frames;
                passMuted |= mutedInInterval > MAX_MUTED_SHARE * timeline.intervalFrames();
            }
            counted += frames;
            if (frames == leftInInterval) {
                endInterval(interval);
            }
        }
    }

    /** Counts all that was rendered. The playback must have been sealed. */
    public void finish() {
        advanceTo((long) playback.blocks() * BlockSource.FRAMES);
    }

    /** Whether a pass has been audible from its start to its end. */
    public boolean heard() {
        return heard;
    }

    /** How many passes have ended without being audible. */
    public int mutedPasses() {
        return mutedPasses;
    }

    /** Whether the listener has lost a pass, or the one that is sounding, and must hear another. */
    public boolean needsAnotherPass() {
        return !heard && (passMuted || mutedPasses > 0);
    }

    /** Within the intervals; a head that is turned in a gap or a pause mutes nothing. */
    public long mutedFrames() {
        return mutedFrames;
    }

    private void endInterval(int interval) {
        mutedInInterval = 0;
        if (interval == timeline.count() - 1) {
            heard |= !passMuted;
            mutedPasses += passMuted ? 1 : 0;
            passMuted = false;
        }
    }
}
