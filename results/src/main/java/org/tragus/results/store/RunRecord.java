package org.tragus.results.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;

/** A stored run. */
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
        Design design,
        String status,
        OptionalDouble threshold,
        OptionalDouble sd,
        OptionalDouble sdLog10,
        int trials) {
    /**
     * What was asked, and how.
     *
     * @param group present for a category task
     * @param variable empty without a procedure, when {@code procedure} is empty and {@code aim} zero
     */
    public record Design(
            String stimulus,
            String task,
            List<String> answers,
            Optional<String> group,
            Optional<Variable> variable,
            String procedure,
            double aim) {}

    public boolean complete() {
        return status.equals(Threshold.Status.COMPLETE.word());
    }

    public String unit() {
        return design.variable().map(variable -> variable.unit().symbol()).orElse("");
    }

    /** Runs with the same key may be pooled: one subject, one kind of listener, one condition, one unit and scale. */
    public List<Object> conditionKey() {
        return List.of(
                subject,
                protocol,
                listener,
                block,
                levels,
                unit(),
                design.variable().map(variable -> List.of(variable.name(), variable.scale(), variable.harder())));
    }
}
