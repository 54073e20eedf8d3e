package org.tragus.protocols.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.tragus.stimuli.render.Timeline;
import org.tragus.stimuli.render.live.ClipSwitcher;

/** Loops a trial's clips in step, follows the listener from one to another, and counts which have been heard. */
final class SwitchedPlayback {
    private static final double LEAST_HEARD_SECONDS = 0.5;

    /** A clip, ready to be switched to. */
    record Feed(ClipSwitcher.Input input, Timeline timeline, int periodFrames) {}

    private final Trial trial;
    private final Listener listener;
    private final int rateHz;
    private final List<Integer> unheard;
    private final Map<Integer, Long> heardFrames = new HashMap<>();
    private int clip;
    private long sinceFrame;
    private boolean ended;

    SwitchedPlayback(Trial trial, Listener listener, int rateHz) {
        this.trial = trial;
        this.listener = listener;
        this.rateHz = rateHz;
        unheard = new ArrayList<>(trial.recorded(Optional.empty()));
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
            Player player,
            BooleanSupplier audible,
            BooleanSupplier goOn) {
        clip = first;
        sinceFrame = 0;
        ended = false;
        AtomicReference<Feed> feed = new AtomicReference<>(feeds.apply(first));
        ClipSwitcher board = new ClipSwitcher(
                requireNonNull(feed.get()).input(),
                trial.task().switching().orElseThrow().fade(),
                rateHz,
                advance);
        player.play(board, frame -> {
            Feed now = requireNonNull(feed.get());
            Timeline timeline = now.timeline();
            int interval =
                    timeline.intervalAt(timeline.firstFrame() + (frame - timeline.firstFrame()) % now.periodFrames());
            count(frame, interval == timeline.count() - 1 && audible.getAsBoolean(), timeline);
            int wanted = listener.wanted(clip, List.copyOf(unheard));
            if (wanted != clip) {
                clip = wanted;
                Feed next = feeds.apply(wanted);
                feed.set(next);
                sinceFrame = board.select(next.input());
            }
            ended = !(goOn.getAsBoolean() && listener.hearing(interval, unheard.isEmpty()));
            return !ended;
        });
    }

    /** Whether the latest play came to the end that was asked for. */
    boolean ended() {
        return ended;
    }

    /** Only sound that has left the card counts. In an adjustment, every step counts toward its start. */
    private void count(long frame, boolean sounding, Timeline timeline) {
        Integer credited = trial instanceof AdjustmentTrial ? trial.firstClip() : clip;
        if (sounding && frame > sinceFrame) {
            long heard = heardFrames.merge(credited, frame - sinceFrame, Long::sum);
            if (heard >= Math.min(LEAST_HEARD_SECONDS * rateHz, 0.8 * timeline.intervalFrames())) {
                unheard.remove(credited);
            }
        }
        sinceFrame = Math.max(sinceFrame, frame);
    }
}
