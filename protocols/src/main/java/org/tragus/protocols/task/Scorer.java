package org.tragus.protocols.task;

import java.util.Optional;

/** Marks the responses of a task that has right answers. The score is what a procedure observes. */
public interface Scorer {
    /** From 0 for a wrong response to 1 for a right one. A value between is partial credit. */
    double score(Response response, TrialStimuli trial);

    /** A response that would score 1. */
    Response expected(TrialStimuli trial);

    /** The mean score of a subject who guesses. */
    double guessRate();

    /** The name under which results pool the scores of several conditions, if the task has such a name. */
    Optional<String> group();
}
