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

/** Keeps the sound in line with the desk and the head. One thread makes the filters, and another waits on the sound card. */
final class TuningPlayer implements AutoCloseable {
    private static final long POLL_NANOS = 2_000_000;
    private static final double LEAST_TURN_DEG = 0.3;

    /** The chosen loudspeaker's response, with and without its treatment. */
    record Responses(Hrir tuned, Hrir untouched) {}

    private record Request(TuningInputs material, TuningRenderer.Selection wish, SpeakerLayout.Speaker shown) {}

    private final Booth booth;
    private final Function<TuningInputs, TuningRenderer> maker;
    private final StatusBar status;
    private final Consumer<Responses> drawn;
    private final Head head;
    private final Thread filters = new Thread(this::follow, "tragus-tuning");
    private final Thread sound = new Thread(this::play, "tragus-tuning-sound");
    private volatile Optional<Request> request = Optional.empty();
    private volatile Optional<TuningRenderer> audition = Optional.empty();
    private volatile boolean playing;
    private volatile boolean open = true;

    /** {@code drawn} is called on the FX thread. */
    TuningPlayer(
            Booth booth, Function<TuningInputs, TuningRenderer> maker, StatusBar status, Consumer<Responses> drawn) {
        this.booth = booth;
        this.maker = maker;
        this.status = status;
        this.drawn = drawn;
        head = booth.head().orElse(Head.STILL);
        Stream.of(filters, sound).forEach(thread -> {
            thread.setDaemon(true);
            thread.start();
        });
    }

    void want(TuningViewModel desk) {
        request = Optional.of(new Request(desk.material(), desk.wish(), desk.speaker()));
        LockSupport.unpark(filters);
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
            sound.join(3000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow() {
        Optional<Request> done = Optional.empty();
        Optional<TuningInputs> loaded = Optional.empty();
        Rotation heardPose = Rotation.NONE;
        while (open) {
            Optional<Request> now = request;
            Rotation pose = head.pose();
            boolean changed = !now.equals(done);
            if (now.isEmpty() || (!changed && pose.degreesTo(heardPose) < LEAST_TURN_DEG)) {
                LockSupport.parkNanos(POLL_NANOS);
                continue;
            }
            try {
                TuningInputs material = now.get().material();
                TuningRenderer current =
                        loaded.equals(Optional.of(material)) ? audition.orElseThrow() : maker.apply(material);
                if (loaded.isEmpty()) {
                    current.warmUp(now.get().wish().tuning());
                }
                loaded = Optional.of(material);
                audition = Optional.of(current);
                current.hear(now.get().wish(), pose);
                if (changed) {
                    draw(current, now.get());
                }
            } catch (RuntimeException e) {
                status.report(e);
            }
            done = now;
            heardPose = pose;
        }
    }

    private void draw(TuningRenderer current, Request shown) {
        Tuning tuning = shown.wish().tuning();
        Direction direction = tuning.directionOf(shown.shown());
        Responses responses = new Responses(
                current.response(tuning.of(shown.shown()), direction),
                current.response(tuning.untouched().of(shown.shown()), direction));
        Platform.runLater(() -> drawn.accept(responses));
    }

    private void play() {
        while (open) {
            Optional<TuningRenderer> current = audition;
            if (!playing || current.isEmpty()) {
                LockSupport.parkNanos(5 * POLL_NANOS);
                continue;
            }
            try {
                booth.player().play(fadingIn(current.get()), frame -> open && playing && audition.equals(current));
            } catch (RuntimeException e) {
                playing = false;
                status.report(e);
            }
        }
    }

    /** The programme goes on from where it was stopped, which may be in the middle of a note. */
    private static BlockSource fadingIn(TuningRenderer current) {
        AtomicInteger frames = new AtomicInteger();
        return (left, right) -> {
            current.sound().next(left, right);
            for (int i = 0; i < left.length && frames.get() < 1024; i++) {
                double gain = Samples.raisedCosine(frames.getAndIncrement() / 1024.0);
                left[i] *= gain;
                right[i] *= gain;
            }
            return true;
        };
    }
}
