package org.tragus.protocols.procedure.staircase;

import static java.lang.StrictMath.log10;
import static org.tragus.protocols.procedure.VariableKeys.HARDER;
import static org.tragus.protocols.procedure.VariableKeys.MAX;
import static org.tragus.protocols.procedure.VariableKeys.MIN;
import static org.tragus.protocols.procedure.VariableKeys.SCALE;
import static org.tragus.protocols.procedure.VariableKeys.START;
import static org.tragus.protocols.procedure.VariableKeys.VARIABLE;

import java.util.List;
import java.util.Optional;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.procedure.VariableKeys;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.stimuli.input.Numbers;

/** The keys of a staircase. */
public final class StaircaseKeys {
    private static final Key<Integer> DOWN = Key.withDefault(
            "down", ValueType.whole(1, 10), "1", "The correct answers in a row that make the task harder.");
    private static final Key<Integer> UP =
            Key.withDefault("up", ValueType.whole(1, 10), "1", "The wrong answers in a row that make the task easier.");
    private static final Key<Quantity> STEP =
            Key.optional("step", ValueType.QUANTITY, "The first step, a factor on a log scale. Give this or steps.");
    private static final Key<Quantity> MIN_STEP = Key.withDerivedDefault(
            "min-step",
            ValueType.QUANTITY,
            "step",
            "The step is halved down to this. On a log scale, halving takes the root.");
    private static final Key<List<Quantity>> STEPS =
            Key.optional("steps", ValueType.QUANTITY.nonEmptyList(), "A list of steps, instead of step and min-step.");
    private static final Key<Integer> REVERSALS = Key.required(
            "reversals", ValueType.whole(2, 1000), "The reversals to count at the last step, in either direction.");
    private static final Key<Staircase.Estimate> ESTIMATE = Key.withDefault(
            "estimate",
            ValueType.oneOf(Staircase.Estimate.class),
            "mean-of-reversals",
            "The statistic that is the threshold, on the variable's scale.");
    private static final Key<Integer> MAX_TRIALS = Key.withDerivedDefault(
            "max-trials",
            ValueType.whole(1, 10_000),
            "200, or ten times the fewest that a run can take",
            "A run gives up after this many trials.");
    private static final Key<Double> CRITERION = Key.optional(
            "criterion",
            ValueType.PROPORTION,
            "Scales the step toward easier, to aim at this proportion correct. Without it, the steps are equal.");

    public static final TypeRegistry.Entry<Double, ProcedureSettings> TYPE = new TypeRegistry.Entry<>(
            "staircase",
            List.of(
                    START,
                    MIN,
                    MAX,
                    DOWN,
                    UP,
                    STEP,
                    MIN_STEP,
                    STEPS,
                    REVERSALS,
                    ESTIMATE,
                    MAX_TRIALS,
                    VARIABLE,
                    SCALE,
                    HARDER,
                    CRITERION),
            StaircaseKeys::read);

    private StaircaseKeys() {}

    private static ProcedureSettings read(Section section, double guess) {
        Optional<UpDownRule> rule = Problems.attempt(() -> rule(section, guess));
        Variable variable = VariableKeys.read(section, Scale.LINEAR);
        List<Double> steps = steps(section, variable);
        int reversals = section.get(REVERSALS);
        int minTrials = reversals + 2 * (steps.size() - 1) + (steps.size() == 1 ? 1 : 0);
        int maxTrials = section.find(MAX_TRIALS).orElse(Math.max(200, 10 * minTrials));
        section.require(
                maxTrials >= minTrials,
                MAX_TRIALS,
                "these steps and {} reversals take at least {} trials, more than max-trials",
                reversals,
                minTrials);
        return new Staircase(
                variable, rule.orElseThrow(ReportedException::new), steps, reversals, section.get(ESTIMATE), maxTrials);
    }

    private static UpDownRule rule(Section section, double guess) {
        int down = section.get(DOWN);
        int up = section.get(UP);
        Optional<Double> criterion = section.find(CRITERION);
        if (criterion.isPresent()) {
            return UpDownRule.weighted(down, up, VariableKeys.aboveChance(section, criterion.get(), guess));
        }
        UpDownRule rule = new UpDownRule(down, up, 1);
        if (rule.targetProportion() <= guess) {
            section.scope()
                    .problems()
                    .warn(
                            section.locationOf(DOWN),
                            Numbers.fill(
                                    "{}-down {}-up aims at {} % correct, which guessing reaches in this task, so it cannot converge; raise down, or give a criterion",
                                    down, up, Math.round(100 * rule.targetProportion())));
        }
        return rule;
    }

    private static List<Double> steps(Section section, Variable variable) {
        ValueType<Double> size = variable.scale() == Scale.LINEAR
                ? VariableKeys.width(variable)
                : ValueType.QUANTITY
                        .that(
                                factor -> factor.unit() == Unit.NONE && factor.value() > 1,
                                "a factor above 1, such as 1.41, since the scale is log")
                        .then(factor -> log10(factor.value()));
        Optional<List<Double>> list = section.findAs(STEPS, size.nonEmptyList());
        if (list.isPresent()) {
            section.require(
                    !section.has(STEP) && !section.has(MIN_STEP),
                    STEPS,
                    "give either steps, or step with min-step, but not both");
            return list.get();
        }
        Optional<Double> first = section.findAs(STEP, size);
        section.require(first.isPresent(), STEP, "a staircase needs the key \"step\" or \"steps\"");
        double last = section.findAs(MIN_STEP, size).orElse(first.orElseThrow());
        section.require(last <= first.orElseThrow(), MIN_STEP, "min-step cannot be greater than step");
        return Staircase.halving(first.orElseThrow(), last);
    }
}
