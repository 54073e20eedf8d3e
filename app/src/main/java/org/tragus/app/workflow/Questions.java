package org.tragus.app.workflow;

import java.util.List;
import java.util.OptionalInt;

/** Asks the experimenter to decide when a request looks like a mistake. */
public interface Questions {
    /**
     * Returns the index of the chosen option, or empty if nobody can be asked. It throws if the experimenter cancels.
     */
    OptionalInt choose(String question, List<String> options);

    /** Asks nothing, for scripts and checks. The preparer then warns, and does what was requested. */
    Questions UNATTENDED = (question, options) -> OptionalInt.empty();
}
