package org.tragus.results.store.record;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.stimuli.geometry.Direction;

/**
 * A stored trial.
 *
 * @param setup its label among the {@link Setups}
 * @param pointed the response of a pointing task
 * @param spoilt the reason, or nothing
 * @param mutedMs how long a head-tracked sound was silent because the head was turned
 */
public record TrialRecord(
        RunRecord run,
        String setup,
        int trial,
        OptionalDouble value,
        boolean catchTrial,
        String options,
        String expected,
        String response,
        Optional<Boolean> correct,
        OptionalDouble responseMs,
        String timeUtc,
        String audioSha256,
        Optional<Direction> target,
        boolean mirrored,
        Optional<Direction> pointed,
        int replays,
        String spoilt,
        OptionalDouble mutedMs) {}
