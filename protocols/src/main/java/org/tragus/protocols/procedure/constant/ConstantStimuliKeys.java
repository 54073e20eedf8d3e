package org.tragus.protocols.procedure.constant;

import static org.tragus.protocols.procedure.VariableKeys.CRITERION;
import static org.tragus.protocols.procedure.VariableKeys.HARDER;
import static org.tragus.protocols.procedure.VariableKeys.SCALE;
import static org.tragus.protocols.procedure.VariableKeys.VARIABLE;

import java.util.Collections;
import java.util.List;
import java.util.Set;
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

/** The keys of the method of constant stimuli. */
public final class ConstantStimuliKeys {
    private static final Key<List<Quantity>> VALUES = Key.required(
            "values",
            ValueType.QUANTITY
                    .list()
                    .that(values -> values.size() >= 2 && values.size() <= 100, "a list of 2 to 100 values"),
            "The values to present. Results are in the unit of the first.");
    private static final Key<Integer> TRIALS_PER_VALUE =
            Key.required("trials-per-value", ValueType.whole(1, 1000), "How often each value is presented.");

    public static final TypeRegistry.Entry<Double, ProcedureSettings> TYPE = new TypeRegistry.Entry<>(
            "constant-stimuli",
            List.of(VALUES, TRIALS_PER_VALUE, VARIABLE, SCALE, HARDER, CRITERION),
            ConstantStimuliKeys::read);

    private ConstantStimuliKeys() {}

    private static ProcedureSettings read(Section section, double guess) {
        Unit unit = section.get(VALUES).get(0).unit();
        List<Double> values = section.findAs(VALUES, ValueType.in(unit).list()).orElseThrow();
        section.require(Set.copyOf(values).size() == values.size(), VALUES, "a value is listed twice");
        Scale scale = section.get(SCALE);
        double min = Collections.min(values);
        section.require(scale != Scale.LOG || min > 0, VALUES, "on a log scale the values must be above zero");
        double criterion =
                VariableKeys.aboveChance(section, section.find(CRITERION).orElse((1 + guess) / 2), guess);
        double middle = values.stream().sorted().toList().get(values.size() / 2);
        Variable variable = new Variable(
                section.get(VARIABLE), unit, scale, section.get(HARDER), middle, min, Collections.max(values));
        return new ConstantStimuli(variable, values, section.get(TRIALS_PER_VALUE), criterion);
    }
}
