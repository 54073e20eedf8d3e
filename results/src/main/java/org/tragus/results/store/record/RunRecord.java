package org.tragus.results.store.record;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;

/**
 * A stored run.
 *
 * @param levels without the factors that are pooled over
 * @param allLevels with them
 * @param setup its label among the {@link Setups}; several, joined by "then", if the setup changed during the run
 * @param trials their number, without catch trials and spoilt ones
 * @param intervals empty if the procedure has no posterior, or the run was stored without them
 * @param tooLoudAfterTrial present if the run ended because its next trial would have passed a ceiling
 * @param excluded the reason why the run, or its whole session, is excluded
 */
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
        Map<String, String> allLevels,
        String setup,
        Design design,
        String status,
        OptionalDouble threshold,
        OptionalDouble sd,
        OptionalDouble sdLog10,
        Optional<String> winner,
        int trials,
        Optional<Intervals> intervals,
        OptionalInt tooLoudAfterTrial,
        Optional<String> excluded) {
    /** The central 68 % and 95 % of the threshold's posterior, in the run's unit. */
    public record Intervals(double low68, double high68, double low95, double high95) {}

    /**
     * The stimulus, task and procedure of a run.
     *
     * @param group present for a category task
     * @param compared the factor whose levels are rated or paired
     * @param procedure in words, or empty
     * @param aim the procedure's target proportion correct, which a protocol calls criterion; zero without a procedure
     */
    public record Design(
            String stimulus,
            String task,
            List<String> answers,
            Optional<String> group,
            Optional<String> compared,
            Optional<Variable> variable,
            String procedure,
            double aim) {
        /** Whether the values were fixed beforehand, which only the stored summary of the procedure tells. */
        public boolean presentsFixedValues() {
            return procedure.startsWith("constant");
        }
    }

    public boolean complete() {
        return status.equals(Threshold.Status.COMPLETE.word());
    }

    public String unit() {
        return design.variable().map(variable -> variable.unit().symbol()).orElse("");
    }

    /** One ID can have been simulated in more than one way, and those count as different participants. */
    public List<String> participant() {
        return List.of(subject, listener);
    }

    /** Runs with the same key had the same condition, task, unit and scale. */
    public List<Object> conditionKey() {
        return List.of(
                block,
                levels,
                design.task(),
                design.answers().size(),
                design.aim(),
                unit(),
                design.variable().map(variable -> List.of(variable.name(), variable.scale(), variable.harder())));
    }
}
