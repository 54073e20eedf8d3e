package org.tragus.protocols.procedure;

import java.util.OptionalDouble;
import org.tragus.stimuli.input.Words;

/**
 * How a run ended.
 *
 * @param value empty if the run gave no estimate
 * @param sd in the variable's unit
 * @param sdLog10 in decades, on a log scale only
 */
public record Threshold(Status status, OptionalDouble value, OptionalDouble sd, OptionalDouble sdLog10) {
    /** Only a complete run has measured a threshold. */
    public enum Status {
        COMPLETE,
        AT_LIMIT,
        NOT_CONVERGED;

        public String word() {
            return Words.of(this);
        }
    }

    static Threshold none(Status status) {
        return new Threshold(status, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }
}
