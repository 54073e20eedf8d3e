package org.tragus.protocols.format;

import java.util.List;
import java.util.function.Function;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Settings;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.stimuli.modify.Modification;

/** Makes the entries of {@link ModificationTable}. Any number among their keys may be the variable. */
final class ModificationEntries {
    private ModificationEntries() {}

    /** A modification with several keys. */
    static TypeRegistry.Entry<Boolean, Expression<List<Modification>>> entry(
            String name, List<Key<?>> keys, Function<Settings, Modification> make) {
        return new TypeRegistry.Entry<>(
                name, keys, (section, unused) -> section.describe(make).map(List::of));
    }

    /** A modification that takes one number. */
    static TypeRegistry.Entry<Boolean, Expression<List<Modification>>> valued(
            String name, ValueType<Double> type, Function<Double, Modification> make, String description) {
        Key<Modification> value = Key.required("value", type.then(make), description);
        return entry(name, List.of(value), settings -> settings.get(value));
    }

    /** A modification that is on or off. */
    static TypeRegistry.Entry<Boolean, Expression<List<Modification>>> switched(
            String name, Modification modification, String description) {
        Key<Boolean> value = Key.withDefault("value", ValueType.FLAG, "true", description);
        return new TypeRegistry.Entry<>(
                name,
                List.of(value),
                (section, unused) -> section.expression(value).map(on -> on ? List.of(modification) : List.of()));
    }
}
