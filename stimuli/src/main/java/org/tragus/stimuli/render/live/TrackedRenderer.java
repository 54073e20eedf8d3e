package org.tragus.stimuli.render.live;

import static java.lang.StrictMath.cos;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.render.Timeline;

/** Renders sources that are fixed in the room through the headphone filter, muted while the head is turned too far. */
public final class TrackedRenderer implements BlockSource {
    private static final double MUTE_RAMP_SECONDS = 0.02;

    private final FixedSource[] sources;
    private final Timeline timeline;
    private final long periodFrames;
    private final long lastFrame;
    private final Supplier<Rotation> head;
    private final double minCosineToFront;
    private final double muteStep;
    private final @Nullable StereoFilter headphones;
    private final float[][] sum = new float[2][FRAMES];
    private long frame;
    /** The position of the mute ramp, from 0 (muted) to 1 (audible). */
    private double rampPosition;

    TrackedRenderer(
            List<FixedSource> sources,
            Timeline timeline,
            Settings settings,
            Supplier<Rotation> head,
            @Nullable StereoFilter headphones,
            int rateHz) {
        this.sources = sources.toArray(FixedSource[]::new);
        this.timeline = timeline;
        this.head = head;
        this.headphones = headphones;
        boolean loops = settings.loopPauseSeconds().isPresent();
        periodFrames = loops
                ? timeline.period((int) Math.round(settings.loopPauseSeconds().getAsDouble() * rateHz))
                : Long.MAX_VALUE;
        int tail = sources.stream().mapToInt(FixedSource::tailFrames).max().orElseThrow()
                + (headphones == null ? 0 : headphones.taps());
        // The tail is rounded up to a multiple of 50 ms, so that the length gives no cue to a modification.
        lastFrame = loops ? Long.MAX_VALUE : timeline.endFrame() + (tail / (rateHz / 20) + 1L) * (rateHz / 20);
        minCosineToFront = settings.muteBeyondDeg() >= 180 ? -2 : cos(Math.toRadians(settings.muteBeyondDeg()));
        muteStep = 1 / (MUTE_RAMP_SECONDS * rateHz);
    }

    /**
     * The timing and muting of a playback.
     *
     * @param loopPauseSeconds if present, it repeats for ever with this pause
     * @param muteBeyondDeg how far the nose may point from straight ahead; 180 never mutes
     */
    public record Settings(double gapSeconds, OptionalDouble loopPauseSeconds, double muteBeyondDeg) {}

    public Timeline timeline() {
        return timeline;
    }

    boolean mutes(Rotation pose) {
        return !(pose.cosineToFront() >= minCosineToFront);
    }

    @Override
    public boolean next(double[] left, double[] right) {
        Rotation pose = head.get();
        Arrays.fill(sum[0], 0);
        Arrays.fill(sum[1], 0);
        for (FixedSource source : sources) {
            source.addTo(frame, periodFrames, pose, sum);
        }
        if (headphones != null) {
            headphones.apply(sum);
        }
        boolean audible = !mutes(pose);
        if (frame == 0) {
            rampPosition = audible ? 1 : 0;
        }
        for (int i = 0; i < FRAMES; i++) {
            rampPosition = Math.max(0, Math.min(1, rampPosition + (audible ? muteStep : -muteStep)));
            double gain = rampPosition * rampPosition * (3 - 2 * rampPosition);
            left[i] = (float) (gain * sum[0][i]);
            right[i] = (float) (gain * sum[1][i]);
        }
        frame += FRAMES;
        return frame < lastFrame;
    }
}
