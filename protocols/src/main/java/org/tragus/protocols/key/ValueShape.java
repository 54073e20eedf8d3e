package org.tragus.protocols.key;

import java.util.List;
import org.tragus.protocols.unit.Dimension;

/** What a value looks like, as far as an editor can tell without the rest of the protocol. Each {@link ValueType} has one. */
public sealed interface ValueShape {
    /** What needs no more words. */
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
    record Several(ValueShape item) implements ValueShape {}

    /** Keys that the user names. */
    record Named(ValueShape value) implements ValueShape {}

    record Keys(List<Key<?>> keys) implements ValueShape {}

    /** One of a table's entries, chosen by the key {@code type}. */
    record Typed(TypeRegistry<?, ?> table) implements ValueShape {}

    /** One of a table's entries, as its name alone, or as its name with its first key's value or with all its keys. */
    record Called(TypeRegistry<?, ?> table) implements ValueShape {}

    record Either(ValueShape first, ValueShape second) implements ValueShape {}
}
