package org.tragus.protocols.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.toolbox.individualize.Anthropometry;

/** Reads a person's measurements, from a protocol or from attributes. */
public final class Measures {
    /** The parameter that takes all of a subject's measurements. */
    public static final String PARAMETER = "measures";

    /** The word "none", or a set of measurements, any of which may be the variable. */
    static final ValueType<Optional<Anthropometry>> TYPE = ValueType.of(
            ValueShape.Plain.ANY,
            List.of(),
            (node, scope) -> describe(node, scope).evaluate(scope.bindings()),
            Measures::describe);

    private Measures() {}

    private static Expression<Optional<Anthropometry>> describe(YamlNode node, Scope scope) {
        if (node instanceof YamlNode.Scalar scalar && scalar.isNone()) {
            return new Expression.Constant<>(Optional.empty());
        }
        YamlNode.Mapping mapping = ValueType.MAPPING.read(node, scope);
        List<String> names = mapping.keys();
        return Expression.listOf(mapping.pairs().stream()
                        .map(pair -> scope.expression(pair.value(), ValueType.TEXT))
                        .toList())
                .map(texts -> Optional.of(of(
                        IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, texts::get)))));
    }

    /** Takes the attributes that a model uses. Under CIPIC's and HUTUBS's names a bare number is in cm, as in those databases. */
    public static Anthropometry of(Map<String, String> attributes) {
        Map<String, Double> centimetres = new TreeMap<>();
        attributes.forEach((key, text) -> Anthropometry.name(key)
                .filter(name -> !text.matches("(?i)nan|n/?a|-"))
                .ifPresent(name -> centimetres.put(name, BadInputException.naming(key, () -> {
                    Quantity length = Quantity.parse(text);
                    return name.equals(key) ? length.inOrBare(Unit.CENTIMETRES) : length.in(Unit.CENTIMETRES);
                }))));
        return new Anthropometry(centimetres);
    }

    /** The measurements among the attributes, written as a value of {@link #PARAMETER}; empty if there are none. */
    public static Optional<String> written(Map<String, String> attributes) {
        return Optional.of(attributes.entrySet().stream()
                        .filter(entry -> Anthropometry.name(entry.getKey()).isPresent())
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining(", ", "{", "}")))
                .filter(text -> text.length() > 2);
    }
}
