package org.tragus.protocols.session.trial;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.tragus.stimuli.geometry.Direction;

/**
 * The listener's job of reading instructions, questions and feedback. The defaults suit a simulation, which reads nothing.
 * Any method may throw {@link SessionStoppedException}.
 */
public interface SubjectDisplay {
    /** Shows a page, and returns when the subject is ready to go on, but not before {@code minSeconds}. */
    default void read(String text, double minSeconds) {}

    /** Shows the text until something has happened. It returns false if it gave up, which a simulation does after 30 s. */
    default boolean await(String text, BooleanSupplier happened) {
        for (int tenths = 0; tenths < 300 && !happened.getAsBoolean(); tenths++) {
            LockSupport.parkNanos(100_000_000);
        }
        return happened.getAsBoolean();
    }

    /** Shows the next trial's page, and returns when its sound may begin. */
    default void announce(Question question) {}

    /** Shows a line of text during a trial. An empty text removes it. */
    default void hint(String text) {}

    /** Shows whether the answer was right. It must not wait. */
    default void feedback(boolean correct) {}

    /** Shows where the sound was. It must not wait. */
    default void feedback(Direction source) {}
}
