package org.tragus.protocols.procedure;

import java.util.Optional;

/** One run's progress: chooses the next value from the answers so far. */
public interface Procedure {
    double nextValue();

    /** The state after {@link #nextValue} was presented and answered. This one stays as it is. */
    Procedure after(boolean correct);

    /** Present once the run is over. */
    Optional<Threshold> result();
}
