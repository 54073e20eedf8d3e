package org.tragus.protocols.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.plan.Findings;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.unit.Quantity;

/** Collects a session's choices and thresholds as they come. */
final class SessionFindings implements Findings {
    private record Found(Run run, Variable variable, double value) {}

    private final Map<String, List<Integer>> choices = new HashMap<>();
    private final List<Found> thresholds = new ArrayList<>();

    void add(Trial.Selection trial, Response response) {
        choices.put(
                trial.run().block().name(),
                trial.chosen(response).stream()
                        .map(Trial.Selection.Alternative::place)
                        .toList());
    }

    void add(Run run, Threshold threshold) {
        if (threshold.status() == Threshold.Status.COMPLETE) {
            thresholds.add(new Found(
                    run, run.variable().orElseThrow(), threshold.value().orElseThrow()));
        }
    }

    @Override
    public List<Integer> chosen(String block) {
        return choices.getOrDefault(block, List.of());
    }

    @Override
    public Optional<Quantity> threshold(String block, Map<String, String> levels) {
        List<Found> runs = thresholds.stream()
                .filter(found -> found.run().block().name().equals(block)
                        && found.run().levels().equals(levels))
                .toList();
        return runs.stream().findFirst().map(Found::variable).map(variable -> {
            double mean = runs.stream()
                    .mapToDouble(found -> variable.scale().toAxis(found.value()))
                    .average()
                    .orElseThrow();
            return variable.quantity(variable.bounded(variable.scale().fromAxis(mean)));
        });
    }
}
