package org.tragus.protocols.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.render.RenderedTrial;

/**
 * Whoever answers: a person at a window, or a simulation, which needs only {@link #act}. Any method may throw
 * {@link SessionStoppedException}.
 */
public interface Listener {
    /** What the next sound will ask. It holds nothing of the condition. {@code progress} is from 0 to 1. */
    record Question(Task task, int clips, int firstClip, boolean usesHead, double progress) {}

    /**
     * Answers, or asks for a sound if {@code mayPlay}. It is called whenever nothing is sounding.
     *
     * @param heard gives each clip's samples, as a head that faces ahead hears them
     */
    SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay);

    /** A person is centred, rests between sittings, and can call the experimenter. */
    default boolean isPerson() {
        return false;
    }

    /** Present for someone who wears headphones: answers the question that was last announced. */
    default Optional<Supplier<Answer>> earCheck() {
        return Optional.empty();
    }

    /** The head that counts when there is no tracker. */
    default Head head() {
        return Head.STILL;
    }

    /** Reads a page, and returns when ready to go on, but not before {@code leastSeconds}. */
    default void read(String text, double leastSeconds) {}

    /** Waits, with this text in view, until something has happened. Gives false if it gave up. */
    default boolean await(String text, BooleanSupplier happened) {
        for (int tenths = 0; tenths < 300 && !happened.getAsBoolean(); tenths++) {
            LockSupport.parkNanos(100_000_000);
        }
        return happened.getAsBoolean();
    }

    /** Returns when the sound may begin. */
    default void announce(Question question) {}

    /**
     * Told again and again which interval is sounding, from 0, or -1 for none. Returns whether to play on. A loop becomes
     * {@code answerable} once it has been heard through.
     */
    default boolean hearing(int interval, boolean answerable) {
        return !answerable;
    }

    /** Asked again and again while the sound follows the listener: which clip is to sound. It is answerable once none is unheard. */
    default int wanted(int sounding, List<Integer> unheard) {
        return unheard.isEmpty() ? sounding : unheard.get(0);
    }

    /** A line to show during a trial, or none if it is empty. */
    default void hint(String text) {}

    /** Told whether the answer was right, if the task gives feedback. It must not wait. */
    default void feedback(boolean correct) {}

    /** Told where the sound was, if the task gives feedback. It must not wait. */
    default void feedback(Direction source) {}
}
