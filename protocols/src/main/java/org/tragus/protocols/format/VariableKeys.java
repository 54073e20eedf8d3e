package org.tragus.protocols.format;

import java.util.List;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;

/** The keys that say what a procedure varies, and how far. */
final class VariableKeys {
    static final Key<String> VARIABLE = Key.required("variable", ValueType.NAME);
    static final Key<Scale> SCALE = Key.optional("scale", ValueType.oneOf(Scale.class));
    static final Key<Variable.Harder> HARDER = Key.optional("harder", ValueType.oneOf(Variable.Harder.class));
    static final Key<Quantity> START = Key.required("start", ValueType.QUANTITY);
    static final Key<Quantity> MIN = Key.required("min", ValueType.QUANTITY);
    static final Key<Quantity> MAX = Key.required("max", ValueType.QUANTITY);
    static final Key<Double> CRITERION = Key.optional("criterion", ValueType.PROPORTION);

    private VariableKeys() {}

    /** Without a start, the unit is that of {@code min} and the start lies midway. */
    static Variable read(Section section, Scale usualScale) {
        Unit unit = section.find(START).orElseGet(() -> section.get(MIN)).unit();
        List<Double> bounds = Problems.each(
                List.of(MIN, MAX),
                key -> section.findAs(key, ValueType.in(unit)).orElseThrow(ReportedException::new));
        double min = bounds.get(0);
        double max = bounds.get(1);
        Scale scale = section.find(SCALE).orElse(usualScale);
        section.require(min < max, MIN, "min ({}) must be below max ({})", section.get(MIN), section.get(MAX));
        section.require(
                scale != Scale.LOG || min > 0,
                MIN,
                "on a log scale min must be above zero; raise it, or use scale: linear");
        double start = section.find(START)
                .map(Quantity::value)
                .orElse(scale.fromAxis((scale.toAxis(min) + scale.toAxis(max)) / 2));
        section.require(
                start >= min && start <= max,
                START,
                "start ({}) must lie between min ({}) and max ({})",
                new Quantity(start, unit),
                section.get(MIN),
                section.get(MAX));
        return new Variable(section.get(VARIABLE), unit, scale, harder(section), start, min, max);
    }

    static Variable.Harder harder(Section section) {
        return section.find(HARDER).orElse(Variable.Harder.LOWER);
    }

    /** A width on the variable's scale: decades on a log scale, and a quantity on a linear one. */
    static ValueType<Double> width(Variable variable) {
        ValueType<Double> kind = variable.scale() == Scale.LINEAR
                ? ValueType.in(variable.unit())
                : ValueType.QUANTITY
                        .that(
                                width -> width.unit() == Unit.NONE,
                                "a plain number of decades, such as 0.5, since the scale is log")
                        .then(Quantity::value);
        return kind.that(width -> width > 0, "above zero");
    }
}
