package org.tragus.stimuli.render.live;

import static java.lang.StrictMath.cos;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.render.Timeline;

/** A trial's sources in a room, through the headphone filter, muted while the head is turned too far. */
public final class TrackedRenderer implements BlockSource {
    private static final double MUTE_SECONDS = 0.02;

    private final FixedSource[] sources;
    private final Timeline timeline;
    private final long periodFrames;
    private final long lastFrame;
    private final Supplier<Rotation> head;
    private final double leastAheadness;
    private final double muteStep;
    private final @Nullable StereoFilter headphones;
    private final float[][] sum = new float[2][FRAMES];
    private long frame;
    /** From 0, muted, to 1. */
    private double openness;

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
        int ring = sources.stream().mapToInt(FixedSource::ringFrames).max().orElseThrow()
                + (headphones == null ? 0 : headphones.taps());
        // Rounded up, so that the length does not give away a modification.
        lastFrame = loops ? Long.MAX_VALUE : timeline.endFrame() + (ring / (rateHz / 20) + 1L) * (rateHz / 20);
        leastAheadness = settings.muteBeyondDeg() >= 180 ? -2 : cos(Math.toRadians(settings.muteBeyondDeg()));
        muteStep = 1 / (MUTE_SECONDS * rateHz);
    }

    /**
     * How a scene plays.
     *
     * @param loopPauseSeconds if present, it repeats for ever with this pause
     * @param muteBeyondDeg how far the nose may point from straight ahead; 180 never mutes
     */
    public record Settings(double gapSeconds, OptionalDouble loopPauseSeconds, double muteBeyondDeg) {}

    public Timeline timeline() {
        return timeline;
    }

    boolean mutes(Rotation pose) {
        return !(pose.cosineToFront() >= leastAheadness);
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
        boolean open = !mutes(pose);
        if (frame == 0) {
            openness = open ? 1 : 0;
        }
        for (int i = 0; i < FRAMES; i++) {
            openness = Math.max(0, Math.min(1, openness + (open ? muteStep : -muteStep)));
            double gain = openness * openness * (3 - 2 * openness);
            left[i] = (float) (gain * sum[0][i]);
            right[i] = (float) (gain * sum[1][i]);
        }
        frame += FRAMES;
        return frame < lastFrame;
    }
}
