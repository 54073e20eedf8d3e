package org.tragus.results.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A stored run. Without a procedure it has no variable, and its unit is empty. Only a category task has a group. */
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
        List<String> answers,
        Optional<String> group,
        Optional<String> variable,
        String unit,
        String status,
        OptionalDouble threshold,
        OptionalDouble sd,
        OptionalDouble sdLog10,
        int trials) {}
