package org.tragus.results.store;

import java.util.Optional;
import java.util.OptionalDouble;

/** A stored trial. A selection has no value, and no right answer. */
public record TrialRecord(
        RunRecord run,
        int trial,
        OptionalDouble value,
        boolean catchTrial,
        String expected,
        String response,
        Optional<Boolean> correct,
        double responseMs,
        String timeUtc,
        String audioSha256) {}
