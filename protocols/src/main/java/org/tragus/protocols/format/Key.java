package org.tragus.protocols.format;

import java.util.List;
import java.util.stream.Stream;

/** A key that a part of a protocol may or must have. */
record Key<T>(String name, ValueType<T> kind, boolean required) {
    static <T> Key<T> required(String name, ValueType<T> kind) {
        return new Key<>(name, kind, true);
    }

    static <T> Key<T> optional(String name, ValueType<T> kind) {
        return new Key<>(name, kind, false);
    }

    static List<Key<?>> all(List<Key<?>> shared, Key<?>... more) {
        return Stream.concat(shared.stream(), Stream.of(more)).toList();
    }
}
