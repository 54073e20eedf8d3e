package org.tragus.protocols.plan;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tragus.protocols.expression.Bindings;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.ConditionStimuli;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Problems;
import org.tragus.stimuli.render.Stimulus;

/**
 * One combination of a block's factors, and what follows from it.
 *
 * @param levels each factor's level, as it appears in results
 * @param schedule empty without a procedure, when a run is one trial
 * @param description the sound and the modifications, in words
 * @param soundSeconds how long a trial sounds at the procedure's start
 */
public record Condition(
        Map<String, String> levels,
        Stimuli stimuli,
        Task task,
        Optional<Schedule> schedule,
        double soundSeconds,
        String description) {
    /** The stimuli for any value of the variable. Without a variable, the value is ignored. */
    public static final class Stimuli {
        private final Expression<Stimulus> reference;
        private final Expression<Stimulus> target;
        private final Optional<Variable> variable;

        public Stimuli(Expression<Stimulus> reference, Expression<Stimulus> target, Optional<Variable> variable) {
            this.reference = reference;
            this.target = target;
            this.variable = variable;
        }

        /** Throws bad input, with its place in the protocol, if a key does not allow this value. */
        public Stimulus of(Role role, double value) {
            return switch (role) {
                case REFERENCE -> evaluate(reference, value);
                case TARGET -> evaluate(target, value);
                case NEGATIVE_TARGET -> evaluate(target, -value);
            };
        }

        private Stimulus evaluate(Expression<Stimulus> stimulus, double value) {
            Map<String, Quantity> values = variable.map(found -> Map.of(found.name(), found.quantity(value)))
                    .orElse(Map.of());
            Problems problems = new Problems();
            return problems.outcome(() -> stimulus.evaluate(new Bindings(values, problems)));
        }
    }

    /**
     * A procedure, and the easy trials that are mixed in to see whether the subject is attending.
     *
     * @param catchRate the share of all trials that are catch trials
     */
    public record Schedule(ProcedureSettings method, double catchRate, double catchValue) {
        public int expectedTrials() {
            return (int) Math.round(method.expectedTrials() / (1 - catchRate));
        }
    }

    /** The variable that the procedure or the subject changes. */
    public Optional<Variable> variable() {
        return variable(task, schedule);
    }

    public static Optional<Variable> variable(Task task, Optional<Schedule> schedule) {
        return task.runDesign()
                .adjusted()
                .map(AdjustedVariable::variable)
                .or(() -> schedule.map(found -> found.method().variable()));
    }

    /** The variable's first value, or 0 if there is no variable. */
    public double start() {
        return variable().map(Variable::start).orElse(0.0);
    }

    /** The part of this condition that its task's paradigm draws trials from. */
    public ConditionStimuli forParadigm() {
        return new ConditionStimuli(levels, stimuli()::of);
    }

    /** The levels that it shares with the other conditions of its run. */
    public Map<String, String> sharedLevels() {
        return task.runDesign().sharedLevels(levels);
    }

    /** Levels in words, such as "azimuth 30, head own". */
    public static String inWords(Map<String, String> levels) {
        return levels.entrySet().stream()
                .map(level -> level.getKey() + " " + level.getValue())
                .collect(Collectors.joining(", "));
    }
}
