package org.tragus.protocols.procedure;

import java.util.List;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.stimuli.input.Words;

/** The keys that say what a procedure varies, and how far. */
public final class VariableKeys {
    public static final Key<String> VARIABLE =
            Key.required("variable", ValueType.NAME, "The name that the stimuli use as $name.");
    public static final Key<Scale> SCALE = scale(Scale.LINEAR);
    public static final Key<Variable.Harder> HARDER = Key.withDefault(
            "harder", ValueType.oneOf(Variable.Harder.class), "lower", "The direction in which the task gets harder.");
    public static final Key<Quantity> START =
            Key.required("start", ValueType.QUANTITY, "The first value. Results are in its unit.");
    public static final Key<Quantity> MIN = Key.required("min", ValueType.QUANTITY, "The lower bound of the values.");
    public static final Key<Quantity> MAX = Key.required("max", ValueType.QUANTITY, "The upper bound of the values.");
    public static final Key<Double> CRITERION = Key.withDerivedDefault(
            "criterion", ValueType.PROPORTION, "halfway from chance to 1", "The proportion correct at threshold.");

    private VariableKeys() {}

    public static Key<Scale> scale(Scale defaultScale) {
        return Key.withDefault(
                "scale",
                ValueType.oneOf(Scale.class),
                Words.of(defaultScale),
                "The scale on which steps are even and values are averaged.");
    }

    /** Refuses a criterion that guessing alone would reach. */
    public static double aboveChance(Section section, double criterion, double guess) {
        section.require(
                criterion > guess, CRITERION, "the criterion must lie above the task's chance rate of {}", guess);
        return criterion;
    }

    /** Reads the variable. Without a start, its unit is that of {@code min} and the start lies midway. */
    public static Variable read(Section section, Scale defaultScale) {
        Unit unit = section.find(START).orElseGet(() -> section.get(MIN)).unit();
        List<Double> bounds = Problems.each(
                List.of(MIN, MAX),
                key -> section.findAs(key, ValueType.in(unit)).orElseThrow(ReportedException::new));
        double min = bounds.get(0);
        double max = bounds.get(1);
        Scale scale = section.get(scale(defaultScale));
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
        return new Variable(section.get(VARIABLE), unit, scale, section.get(HARDER), start, min, max);
    }

    /** A width on the variable's scale: decades on a log scale, and a quantity on a linear one. */
    public static ValueType<Double> width(Variable variable) {
        ValueType<Double> type = variable.scale() == Scale.LINEAR
                ? ValueType.in(variable.unit())
                : ValueType.QUANTITY
                        .that(
                                width -> width.unit() == Unit.NONE,
                                "a plain number of decades, such as 0.5, since the scale is log")
                        .then(Quantity::value);
        return type.that(width -> width > 0, "above zero");
    }
}
