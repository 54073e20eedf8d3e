package org.tragus.protocols.key;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A key that a part of a protocol may or must have. Its range is that of its {@link ValueType}.
 *
 * @param defaultText the value that an absent key has, written as in a protocol
 * @param defaultInWords describes a default that depends on other keys, which the key's reader works out
 * @param description one or more sentences for the person who writes a protocol
 */
public record Key<T>(
        String name,
        ValueType<T> type,
        boolean required,
        Optional<String> defaultText,
        Optional<String> defaultInWords,
        String description) {
    public static <T> Key<T> required(String name, ValueType<T> type, String description) {
        return new Key<>(name, type, true, Optional.empty(), Optional.empty(), description);
    }

    /** A key that may be left out, and then has no value. Read it with {@link Section#find}. */
    public static <T> Key<T> optional(String name, ValueType<T> type, String description) {
        return new Key<>(name, type, false, Optional.empty(), Optional.empty(), description);
    }

    /** A key for which {@link Section#get} gives this default, such as "0.3 s" or "[A, B]", when it is left out. */
    public static <T> Key<T> withDefault(String name, ValueType<T> type, String defaultText, String description) {
        return new Key<>(name, type, false, Optional.of(defaultText), Optional.empty(), description);
    }

    /** A key whose default depends on other keys, such as "a hundredth of prior-sd". Read it with {@link Section#find}. */
    public static <T> Key<T> withDerivedDefault(String name, ValueType<T> type, String inWords, String description) {
        return new Key<>(name, type, false, Optional.empty(), Optional.of(inWords), description);
    }

    /** The same key with another default, for a type of task or procedure that differs in only that. */
    public Key<T> defaultingTo(String text) {
        return withDefault(name, type, text, description);
    }

    /** The same key, read as another type. */
    public <U> Key<U> as(ValueType<U> other) {
        return new Key<>(name, other, required, defaultText, defaultInWords, description);
    }

    public static List<Key<?>> all(List<Key<?>> shared, Key<?>... more) {
        return Stream.concat(shared.stream(), Stream.of(more)).toList();
    }
}
