package org.tragus.protocols.procedure;

/**
 * What a procedure learns from one trial.
 *
 * @param score from 0 for a wrong response to 1 for a correct one; a value between is partial credit, such as the
 *     proportion of a sentence's words that were repeated correctly
 */
public record Observation(double score) {
    public Observation {
        if (!(score >= 0 && score <= 1)) {
            throw new IllegalArgumentException("A score must lie from 0 to 1, but is " + score);
        }
    }

    /** The observation of a response that is either correct or wrong. */
    public static Observation of(boolean correct) {
        return new Observation(correct ? 1 : 0);
    }
}
