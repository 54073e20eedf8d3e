package org.tragus.protocols.format;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.ConstantStimuli;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;

/** The types of procedure. Each needs to know the task's chance rate. */
final class ProcedureTypes {
    private static final Key<Double> CATCH_TRIALS = Key.optional(
            "catch-trials", ValueType.NUMBER.that(share -> share >= 0 && share <= 0.5, "a proportion from 0 to 0.5"));
    private static final Key<Quantity> CATCH_VALUE = Key.optional("catch-value", ValueType.QUANTITY);
    private static final Key<List<Quantity>> VALUES = Key.required(
            "values",
            ValueType.QUANTITY
                    .list()
                    .that(values -> values.size() >= 2 && values.size() <= 100, "a list of 2 to 100 values"));
    private static final Key<Integer> TRIALS_PER_VALUE = Key.required("trials-per-value", ValueType.whole(1, 1000));

    static final TypeRegistry<Double, Condition.Schedule> TABLE = new TypeRegistry<>(
            "procedure",
            List.of(
                    entry("quest", QuestKeys.QUEST, QuestKeys::quest),
                    entry("quest-plus", QuestKeys.QUEST_PLUS, QuestKeys::questPlus),
                    entry("staircase", StaircaseKeys.ALL, StaircaseKeys::read),
                    entry("constant-stimuli", List.of(VALUES, TRIALS_PER_VALUE), ProcedureTypes::constantStimuli)));

    private ProcedureTypes() {}

    private static TypeRegistry.Entry<Double, Condition.Schedule> entry(
            String name, List<Key<?>> keys, BiFunction<Section, Double, ProcedureSettings> reader) {
        List<Key<?>> all = Key.all(
                keys,
                VariableKeys.VARIABLE,
                VariableKeys.SCALE,
                VariableKeys.HARDER,
                VariableKeys.CRITERION,
                CATCH_TRIALS,
                CATCH_VALUE);
        return new TypeRegistry.Entry<>(
                name, all, (section, guess) -> withCatchTrials(section, reader.apply(section, guess)));
    }

    private static Condition.Schedule withCatchTrials(Section section, ProcedureSettings method) {
        Variable variable = method.variable();
        section.require(
                section.has(CATCH_TRIALS) || !section.has(CATCH_VALUE),
                CATCH_VALUE,
                "catch-value needs catch-trials, their proportion");
        double value =
                section.findAs(CATCH_VALUE, ValueType.in(variable.unit())).orElse(variable.easiest());
        return new Condition.Schedule(method, section.find(CATCH_TRIALS).orElse(0.0), value);
    }

    private static ProcedureSettings constantStimuli(Section section, double guess) {
        Unit unit = section.get(VALUES).get(0).unit();
        List<Double> values = section.findAs(VALUES, ValueType.in(unit).list()).orElseThrow();
        section.require(Set.copyOf(values).size() == values.size(), VALUES, "a value is listed twice");
        Scale scale = section.find(VariableKeys.SCALE).orElse(Scale.LINEAR);
        double min = Collections.min(values);
        section.require(scale != Scale.LOG || min > 0, VALUES, "on a log scale the values must be above zero");
        double criterion = section.find(VariableKeys.CRITERION).orElse((1 + guess) / 2);
        section.require(
                criterion > guess,
                VariableKeys.CRITERION,
                "the criterion must lie above the task's chance rate of {}",
                guess);
        double middle = values.stream().sorted().toList().get(values.size() / 2);
        Variable variable = new Variable(
                section.get(VariableKeys.VARIABLE),
                unit,
                scale,
                VariableKeys.harder(section),
                middle,
                min,
                Collections.max(values));
        return new ConstantStimuli(variable, values, section.get(TRIALS_PER_VALUE), criterion);
    }
}
