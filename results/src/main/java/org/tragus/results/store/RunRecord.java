package org.tragus.results.store;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A stored run. A selection has no variable, and its unit is empty. */
public record RunRecord(
        String subject,
        String protocol,
        int session,
        String listener,
        String block,
        boolean training,
        int run,
        int repeat,
        Map<String, String> levels,
        Optional<String> variable,
        String unit,
        String status,
        OptionalDouble threshold,
        OptionalDouble sd,
        OptionalDouble sdLog10,
        int trials) {}
