package org.tragus.protocols.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.procedure.Threshold;

/**
 * What a response led to.
 *
 * @param score empty if the task has no scorer
 * @param threshold present if the response ended a run that estimates one
 * @param chosen the levels that the response picked or preferred, for later blocks to use
 * @param winner present if the response ended a tournament
 */
public record Outcome(
        OptionalDouble score,
        boolean runEnded,
        Optional<Threshold> threshold,
        List<String> chosen,
        Optional<String> winner) {
    /** An unscored response that only ends its run or lets it go on. */
    public static Outcome of(boolean runEnded, Optional<Threshold> threshold) {
        return new Outcome(OptionalDouble.empty(), runEnded, threshold, List.of(), Optional.empty());
    }

    /** Whether the response earned the full score; empty if the task has no scorer. */
    public Optional<Boolean> correct() {
        return score.isPresent() ? Optional.of(score.getAsDouble() == 1) : Optional.empty();
    }
}
