package org.tragus.protocols.format;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

    static final ValueType<Optional<Anthropometry>> KIND = (node, scope) -> {
        if (node instanceof YamlNode.Scalar scalar && scalar.isNone()) {
            return Optional.empty();
        }
        return Optional.of(of(ValueType.MAPPING.read(node, scope).pairs().stream()
                .collect(Collectors.toMap(
                        pair -> pair.key().text(), pair -> scope.read(pair.value(), ValueType.TEXT)))));
    };

    private Measures() {}

    /** Takes what a model uses. Under CIPIC's and HUTUBS's names a bare number is in cm, as in those databases. */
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

    /** As a value for {@link #PARAMETER}; empty if the attributes hold no measurement. */
    public static Optional<String> written(Map<String, String> attributes) {
        return Optional.of(attributes.entrySet().stream()
                        .filter(entry -> Anthropometry.name(entry.getKey()).isPresent())
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining(", ", "{", "}")))
                .filter(text -> text.length() > 2);
    }
}
