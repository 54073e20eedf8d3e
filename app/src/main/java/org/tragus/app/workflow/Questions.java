package org.tragus.app.workflow;

import java.util.List;
import java.util.OptionalInt;

/** Asks the experimenter when what was requested looks like a slip. */
public interface Questions {
    /** The chosen option's place in the list, or empty if nobody can be asked. It throws if the experimenter cancels. */
    OptionalInt choose(String question, List<String> options);

    /** For scripts, and for a check. The preparation then warns, and does what was requested. */
    Questions UNATTENDED = (question, options) -> OptionalInt.empty();
}
