package org.tragus.protocols.procedure;

import java.util.Optional;

/** The immutable state of one run, which chooses the next value from the observations so far. */
public interface Procedure {
    double nextValue();

    /** Returns the state after {@link #nextValue} was presented and scored. This state is left unchanged. */
    Procedure after(Observation observation);

    /** The result of the run, which is empty until the run is over. */
    Optional<Threshold> result();
}
