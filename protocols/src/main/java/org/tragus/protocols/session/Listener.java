package org.tragus.protocols.session;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.tragus.protocols.task.Prompt;
import org.tragus.stimuli.render.Sequence;

/**
 * Whoever answers: a person at a window, or a simulation, which needs only {@link #choose} and {@link #select}. Any
 * method may throw {@link SessionStopped}.
 */
public interface Listener {
    /** Answers a trial whose sound has just ended. */
    Answer choose(Trial.Choice trial, Sequence heard);

    /** Picks among options. {@code play} sounds the option with that index, and returns when it has ended. */
    Answer select(Trial.Selection trial, IntConsumer play);

    /** Present for someone who wears headphones: answers the prompt that was last announced. */
    default Optional<Supplier<Answer>> earCheck() {
        return Optional.empty();
    }

    /** Reads a page, and returns when ready to go on, but not before {@code leastSeconds}. */
    default void read(String text, double leastSeconds) {}

    /** Learns what the next sound will ask, and returns when it may begin. {@code progress} is from 0 to 1. */
    default void announce(Prompt prompt, double progress) {}

    /** Told again and again which interval is sounding, from 0, or -1 for none. */
    default void hearing(int interval) {}

    /** Told whether the answer was right, if the task gives feedback. It must not wait. */
    default void feedback(boolean correct) {}
}
