package org.tragus.protocols.listener;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.input.BadInputException;

/** The {@code key=value,key=value} after a listener's name. */
final class ListenerSettings {
    private final Map<String, String> values = new HashMap<>();

    ListenerSettings(String text, String... keys) {
        for (String setting : text.isBlank() ? new String[0] : text.split(",", -1)) {
            String[] parts = setting.split("=", 2);
            BadInputException.require(parts.length == 2, "\"{}\" is not of the form key=value", setting);
            BadInputException.require(
                    List.of(keys).contains(parts[0].strip()),
                    "there is no setting \"{}\"; use {}",
                    parts[0],
                    String.join(", ", keys));
            values.put(parts[0].strip(), parts[1].strip());
        }
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key));
    }

    double number(String key, Unit unit, double defaultValue) {
        return text(key).map(text -> Quantity.parse(text).in(unit)).orElse(defaultValue);
    }
}
