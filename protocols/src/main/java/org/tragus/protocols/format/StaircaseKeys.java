package org.tragus.protocols.format;

import static java.lang.StrictMath.log10;

import java.util.List;
import java.util.Optional;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Staircase;
import org.tragus.protocols.procedure.UpDownRule;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.stimuli.input.Numbers;

/** The keys of a staircase. */
final class StaircaseKeys {
    private static final Key<Integer> DOWN = Key.optional("down", ValueType.whole(1, 10));
    private static final Key<Integer> UP = Key.optional("up", ValueType.whole(1, 10));
    private static final Key<Quantity> STEP = Key.optional("step", ValueType.QUANTITY);
    private static final Key<Quantity> MIN_STEP = Key.optional("min-step", ValueType.QUANTITY);
    private static final Key<List<Quantity>> STEPS = Key.optional("steps", ValueType.QUANTITY.nonEmptyList());
    private static final Key<Integer> REVERSALS = Key.required("reversals", ValueType.whole(2, 1000));
    private static final Key<Staircase.Estimate> ESTIMATE =
            Key.optional("estimate", ValueType.oneOf(Staircase.Estimate.class));
    private static final Key<Integer> MAX_TRIALS = Key.optional("max-trials", ValueType.whole(1, 10_000));

    static final List<Key<?>> ALL = List.of(
            VariableKeys.START,
            VariableKeys.MIN,
            VariableKeys.MAX,
            DOWN,
            UP,
            STEP,
            MIN_STEP,
            STEPS,
            REVERSALS,
            ESTIMATE,
            MAX_TRIALS);

    private StaircaseKeys() {}

    static ProcedureSettings read(Section section, double guess) {
        Optional<UpDownRule> rule = Problems.attempt(() -> rule(section, guess));
        Variable variable = VariableKeys.read(section, Scale.LINEAR);
        List<Double> steps = steps(section, variable);
        int reversals = section.get(REVERSALS);
        int fewest = reversals + 2 * (steps.size() - 1) + (steps.size() == 1 ? 1 : 0);
        int most = section.find(MAX_TRIALS).orElse(Math.max(200, 10 * fewest));
        section.require(
                most >= fewest,
                MAX_TRIALS,
                "these steps and {} reversals take at least {} trials, more than max-trials",
                reversals,
                fewest);
        return new Staircase(
                variable,
                rule.orElseThrow(ReportedException::new),
                steps,
                reversals,
                section.find(ESTIMATE).orElse(Staircase.Estimate.MEAN_OF_REVERSALS),
                most);
    }

    private static UpDownRule rule(Section section, double guess) {
        int down = section.find(DOWN).orElse(1);
        int up = section.find(UP).orElse(1);
        Optional<Double> criterion = section.find(VariableKeys.CRITERION);
        if (criterion.isPresent()) {
            section.require(
                    criterion.get() > guess,
                    VariableKeys.CRITERION,
                    "the criterion must lie above the task's chance rate of {}",
                    guess);
            return UpDownRule.weighted(down, up, criterion.get());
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
