package org.tragus.protocols.key;

import java.util.List;
import org.tragus.protocols.unit.Dimension;

/** The form of a value, from which the JSON Schema is made. Each {@link ValueType} has one. */
public sealed interface ValueShape {
    /** A shape that has no parameters. */
    enum Plain implements ValueShape {
        ANY,
        TEXT,
        FLAG,
        QUANTITY
    }

    record Amount(Dimension dimension) implements ValueShape {}

    record Whole(int min, int max) implements ValueShape {}

    record Word(List<String> allowed) implements ValueShape {}

    /** A list, or one item on its own. */
    record OneOrMore(ValueShape item) implements ValueShape {}

    /** A mapping whose keys the user names. */
    record Named(ValueShape value) implements ValueShape {}

    record Keys(List<Key<?>> keys) implements ValueShape {}

    /** One of a registry's entries, chosen by the key {@code type}. */
    record Typed(TypeRegistry<?, ?> registry) implements ValueShape {}

    /** One of a registry's entries, written as its name alone, with its first key's value, or with all its keys. */
    record ByName(TypeRegistry<?, ?> registry) implements ValueShape {}

    record Either(ValueShape first, ValueShape second) implements ValueShape {}
}
