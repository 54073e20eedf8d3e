package org.tragus.protocols.format;

import java.util.List;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.procedure.constant.ConstantStimuliKeys;
import org.tragus.protocols.procedure.quest.QuestKeys;
import org.tragus.protocols.procedure.staircase.StaircaseKeys;
import org.tragus.protocols.unit.Quantity;

/** The registry of procedures. Each reader is given the task's chance rate, and each type gets catch trials here. */
final class ProcedureTypes {
    private static final Key<Double> CATCH_TRIALS = Key.withDefault(
            "catch-trials",
            ValueType.NUMBER.that(proportion -> proportion >= 0 && proportion <= 0.5, "a proportion from 0 to 0.5"),
            "0",
            "The proportion of easy trials, which are stored but hidden from the procedure.");
    private static final Key<Quantity> CATCH_VALUE = Key.withDerivedDefault(
            "catch-value", ValueType.QUANTITY, "the easier bound", "The value in a catch trial.");

    static final TypeRegistry<Double, Condition.Schedule> TABLE = new TypeRegistry<>(
            "procedure",
            List.of(
                    entry(QuestKeys.QUEST),
                    entry(QuestKeys.QUEST_PLUS),
                    entry(StaircaseKeys.TYPE),
                    entry(ConstantStimuliKeys.TYPE)));

    private ProcedureTypes() {}

    private static TypeRegistry.Entry<Double, Condition.Schedule> entry(
            TypeRegistry.Entry<Double, ProcedureSettings> type) {
        return new TypeRegistry.Entry<>(
                type.name(),
                Key.all(type.keys(), CATCH_TRIALS, CATCH_VALUE),
                (section, guess) -> withCatchTrials(section, type.reader().apply(section, guess)));
    }

    private static Condition.Schedule withCatchTrials(Section section, ProcedureSettings settings) {
        Variable variable = settings.variable();
        section.require(
                section.has(CATCH_TRIALS) || !section.has(CATCH_VALUE),
                CATCH_VALUE,
                "catch-value needs catch-trials, their proportion");
        double value =
                section.findAs(CATCH_VALUE, ValueType.in(variable.unit())).orElse(variable.easiest());
        return new Condition.Schedule(settings, section.get(CATCH_TRIALS), value);
    }
}
