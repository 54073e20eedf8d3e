package org.tragus.protocols.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tragus.stimuli.input.Numbers;

/** A mapping checked against its keys. Every value is tried at once, so that one mistake does not hide the next. */
final class Section {
    private final YamlNode.Mapping mapping;
    private final Scope scope;
    private final Set<String> misspelt = new HashSet<>();

    Section(YamlNode.Mapping mapping, String what, List<Key<?>> keys, Scope scope) {
        this.mapping = mapping;
        this.scope = scope;
        List<String> names = keys.stream().map(Key::name).toList();
        for (YamlNode.Pair pair : mapping.pairs()) {
            String name = pair.key().text();
            if (!names.contains(name.toLowerCase(Locale.ROOT))) {
                scope.problems()
                        .error(
                                pair.key().location(),
                                what + " has no key \"" + name + "\"" + Spelling.advice(name, names));
                Spelling.nearest(name, names).ifPresent(misspelt::add);
            }
        }
        for (Key<?> key : keys) {
            if (key.required() && !has(key) && !misspelt.contains(key.name())) {
                scope.problems().error(mapping.location(), what + " needs the key \"" + key.name() + "\"");
            }
            Problems.attempt(() -> find(key));
        }
    }

    static ValueType<Section> kind(String what, List<Key<?>> keys) {
        return ValueType.of(
                new ValueShape.Keys(keys),
                (node, scope) -> new Section(ValueType.MAPPING.read(node, scope), what, keys, scope));
    }

    Scope scope() {
        return scope;
    }

    YamlNode.Mapping mapping() {
        return mapping;
    }

    boolean has(Key<?> key) {
        return mapping.get(key.name()).isPresent();
    }

    <T> T get(Key<T> key) {
        return find(key).orElseThrow(Problems.Reported::new);
    }

    <T> Optional<T> find(Key<T> key) {
        if (!has(key) && misspelt.contains(key.name())) {
            throw new Problems.Reported();
        }
        return mapping.get(key.name()).map(node -> scope.read(node, key.kind()));
    }

    /** The value if it is there and sound; for going on with other checks when it is not. */
    <T> Optional<T> usable(Key<T> key) {
        return Problems.attempt(() -> get(key));
    }

    /** Reads a key again as something that depends on other keys, such as a number in the unit of {@code start}. */
    <T> Optional<T> findAs(Key<?> key, ValueType<T> kind) {
        return find(new Key<>(key.name(), kind, false));
    }

    Location locationOf(Key<?> key) {
        return mapping.get(key.name()).orElse(mapping).location();
    }

    /** Abandons this section unless its settings agree. */
    void require(boolean condition, Key<?> blamed, String template, Object... arguments) {
        if (!condition) {
            throw scope.problems().fail(locationOf(blamed), Numbers.fill(template, arguments));
        }
    }

    <T> T blaming(Key<?> key, Supplier<T> step) {
        return scope.problems().at(locationOf(key), step);
    }
}
