package org.tragus.app.tune;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.tragus.app.equipment.Booth;
import org.tragus.app.widget.StatusBar;
import org.tragus.protocols.session.Head;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.toolbox.tune.SpeakerLayout;
import org.tragus.stimuli.toolbox.tune.Tuning;
import org.tragus.stimuli.toolbox.tune.TuningRenderer;

/**
 * Plays the current tuning for the current head pose. One thread computes the filters, and another waits for playback.
 */
final class TuningPlayer implements AutoCloseable {
    private static final int FADE_IN_FRAMES = 1024;
    private static final long CLOSE_TIMEOUT_MILLIS = 3000;
    private static final long POLL_NANOS = 2_000_000;
    private static final double MIN_TURN_DEG = 0.3;

    /** The selected loudspeaker's response, with and without its tuning. */
    record Responses(Hrir tuned, Hrir untouched) {}

    private record Request(TuningInputs inputs, TuningRenderer.Selection wish, SpeakerLayout.Speaker shown) {}

    private final Booth booth;
    private final Function<TuningInputs, TuningRenderer> rendererFactory;
    private final StatusBar status;
    private final Consumer<Responses> onResponses;
    private final Head head;
    private final Thread filterThread = new Thread(this::updateFilters, "tragus-tuning");
    private final Thread playbackThread = new Thread(this::play, "tragus-tuning-sound");
    private volatile Optional<Request> request = Optional.empty();
    private volatile Optional<TuningRenderer> renderer = Optional.empty();
    private volatile boolean playing;
    private volatile boolean open = true;

    /** {@code onResponses} is called on the FX thread. */
    TuningPlayer(
            Booth booth,
            Function<TuningInputs, TuningRenderer> rendererFactory,
            StatusBar status,
            Consumer<Responses> onResponses) {
        this.booth = booth;
        this.rendererFactory = rendererFactory;
        this.status = status;
        this.onResponses = onResponses;
        head = booth.head().orElse(Head.STILL);
        Stream.of(filterThread, playbackThread).forEach(thread -> {
            thread.setDaemon(true);
            thread.start();
        });
    }

    void update(TuningViewModel model) {
        request = Optional.of(new Request(model.inputs(), model.wish(), model.speaker()));
        LockSupport.unpark(filterThread);
    }

    boolean playing() {
        return playing;
    }

    void setPlaying(boolean wanted) {
        playing = wanted;
    }

    @Override
    public void close() {
        open = false;
        try {
            playbackThread.join(CLOSE_TIMEOUT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void updateFilters() {
        Optional<Request> applied = Optional.empty();
        Optional<TuningInputs> loaded = Optional.empty();
        Rotation heardPose = Rotation.NONE;
        while (open) {
            Optional<Request> now = request;
            Rotation pose = head.pose();
            boolean changed = !now.equals(applied);
            if (now.isEmpty() || (!changed && pose.degreesTo(heardPose) < MIN_TURN_DEG)) {
                LockSupport.parkNanos(POLL_NANOS);
                continue;
            }
            try {
                TuningInputs inputs = now.get().inputs();
                TuningRenderer current =
                        loaded.equals(Optional.of(inputs)) ? renderer.orElseThrow() : rendererFactory.apply(inputs);
                if (loaded.isEmpty()) {
                    current.warmUp(now.get().wish().tuning());
                }
                loaded = Optional.of(inputs);
                renderer = Optional.of(current);
                current.hear(now.get().wish(), pose);
                if (changed) {
                    publishResponses(current, now.get());
                }
            } catch (RuntimeException e) {
                status.report(e);
            }
            applied = now;
            heardPose = pose;
        }
    }

    private void publishResponses(TuningRenderer current, Request shown) {
        Tuning tuning = shown.wish().tuning();
        Direction direction = tuning.directionOf(shown.shown());
        Responses responses = new Responses(
                current.response(tuning.of(shown.shown()), direction),
                current.response(tuning.untouched().of(shown.shown()), direction));
        Platform.runLater(() -> onResponses.accept(responses));
    }

    private void play() {
        while (open) {
            Optional<TuningRenderer> current = renderer;
            if (!playing || current.isEmpty()) {
                LockSupport.parkNanos(5 * POLL_NANOS);
                continue;
            }
            try {
                booth.player().play(fadingIn(current.get()), frame -> open && playing && renderer.equals(current));
            } catch (RuntimeException e) {
                playing = false;
                status.report(e);
            }
        }
    }

    /** Playback resumes where it was stopped, which may be within a note, so it fades in to avoid a click. */
    private static BlockSource fadingIn(TuningRenderer current) {
        AtomicInteger frames = new AtomicInteger();
        return (left, right) -> {
            current.sound().next(left, right);
            for (int i = 0; i < left.length && frames.get() < FADE_IN_FRAMES; i++) {
                double gain = Samples.raisedCosine(frames.getAndIncrement() / (double) FADE_IN_FRAMES);
                left[i] *= gain;
                right[i] *= gain;
            }
            return true;
        };
    }
}
