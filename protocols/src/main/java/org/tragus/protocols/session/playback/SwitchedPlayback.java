package org.tragus.protocols.session.playback;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.stimuli.render.Timeline;
import org.tragus.stimuli.render.live.ClipSwitcher;

/** Loops a trial's clips in step, follows the listener from one to another, and counts which have been heard. */
final class SwitchedPlayback {
    // A clip counts as heard after this time, or after this share of its last interval if that is shorter.
    private static final double MIN_HEARD_SECONDS = 0.5;
    private static final double MIN_HEARD_SHARE = 0.8;

    /** A clip, ready to be switched to. */
    record Feed(ClipSwitcher.Input input, Timeline timeline, int periodFrames) {}

    private final Trial trial;
    private final PlaybackControl control;
    private final int rateHz;
    private final List<Integer> unheard;
    private final Map<Integer, Long> heardFrames = new HashMap<>();
    private int clip;
    private long sinceFrame;
    private boolean ended;

    SwitchedPlayback(Trial trial, PlaybackControl control, int rateHz) {
        this.trial = trial;
        this.control = control;
        this.rateHz = rateHz;
        unheard = new ArrayList<>(trial.recordedClips(Optional.empty()));
    }

    /**
     * Plays until the listener stops or answers.
     *
     * @param audible false while the sound is muted
     * @param goOn false if the sound must end for another reason
     */
    void play(
            int first,
            IntFunction<Feed> feeds,
            BooleanSupplier advance,
            SoundOutput output,
            BooleanSupplier audible,
            BooleanSupplier goOn) {
        clip = first;
        sinceFrame = 0;
        ended = false;
        AtomicReference<Feed> feed = new AtomicReference<>(feeds.apply(first));
        ClipSwitcher switcher = new ClipSwitcher(
                requireNonNull(feed.get()).input(),
                trial.task().playback().fade().orElseThrow(),
                rateHz,
                advance);
        output.play(switcher, frame -> {
            Feed now = requireNonNull(feed.get());
            Timeline timeline = now.timeline();
            int interval =
                    timeline.intervalAt(timeline.firstFrame() + (frame - timeline.firstFrame()) % now.periodFrames());
            count(frame, interval == timeline.count() - 1 && audible.getAsBoolean(), timeline);
            int wanted = control.wantedClip(clip, List.copyOf(unheard));
            if (wanted != clip) {
                clip = wanted;
                Feed next = feeds.apply(wanted);
                feed.set(next);
                sinceFrame = switcher.select(next.input());
            }
            ended = !(goOn.getAsBoolean() && control.keepPlaying(interval, unheard.isEmpty()));
            return !ended;
        });
    }

    /** Whether the latest play ended on request, and not through a fault. */
    boolean ended() {
        return ended;
    }

    /** Only sound that has left the card counts. In an adjustment, any step counts as hearing the first one. */
    private void count(long frame, boolean sounding, Timeline timeline) {
        Integer credited = trial.adjusted().isPresent() ? trial.stimuli().firstClip() : clip;
        if (sounding && frame > sinceFrame) {
            long heard = heardFrames.merge(credited, frame - sinceFrame, Long::sum);
            if (heard >= Math.min(MIN_HEARD_SECONDS * rateHz, MIN_HEARD_SHARE * timeline.intervalFrames())) {
                unheard.remove(credited);
            }
        }
        sinceFrame = Math.max(sinceFrame, frame);
    }
}
