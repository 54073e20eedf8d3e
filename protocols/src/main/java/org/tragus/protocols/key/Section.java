package org.tragus.protocols.key;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.protocols.yaml.YamlTree;
import org.tragus.stimuli.input.Numbers;

/** A mapping checked against its keys. Every value is tried at once, so that one mistake does not hide the next. */
public final class Section {
    private final YamlNode.Mapping mapping;
    private final Scope scope;
    private final List<Key<?>> keys;
    private final Set<String> misspelt = new HashSet<>();

    public Section(YamlNode.Mapping mapping, String what, List<Key<?>> keys, Scope scope) {
        this.mapping = mapping;
        this.scope = scope;
        this.keys = keys;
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

    public static ValueType<Section> type(String what, List<Key<?>> keys) {
        return ValueType.of(
                new ValueShape.Keys(keys),
                (node, scope) -> new Section(ValueType.MAPPING.read(node, scope), what, keys, scope));
    }

    public Scope scope() {
        return scope;
    }

    public YamlNode.Mapping mapping() {
        return mapping;
    }

    public boolean has(Key<?> key) {
        return mapping.get(key.name()).isPresent();
    }

    /** The value of a required key, or of one with a default. */
    public <T> T get(Key<T> key) {
        return find(key)
                .or(() -> key.defaultText().map(text -> scope.read(defaultNode(text), key.type())))
                .orElseThrow(ReportedException::new);
    }

    private YamlNode defaultNode(String text) {
        return text.startsWith("[") || text.startsWith("{")
                ? YamlTree.ofArgument(text, mapping.location(), Path.of(""), scope.problems())
                : new YamlNode.Scalar(text, mapping.location(), Path.of(""));
    }

    /** The value as it is written, without regard to any default. */
    public <T> Optional<T> find(Key<T> key) {
        if (!has(key) && misspelt.contains(key.name())) {
            throw new ReportedException();
        }
        return mapping.get(key.name()).map(node -> scope.read(node, key.type()));
    }

    /** The value or default, or empty if it has a mistake, so that other checks can go on. */
    public <T> Optional<T> usable(Key<T> key) {
        return Problems.attempt(() -> get(key));
    }

    /** Reads a key again as something that depends on other keys, such as a number in the unit of {@code start}. */
    public <T> Optional<T> findAs(Key<?> key, ValueType<T> type) {
        return find(key.as(type));
    }

    /** As {@link #get}, for a key whose value may follow the variable. */
    public <T> Expression<T> expression(Key<T> key) {
        return mapping.get(key.name())
                .map(node -> scope.expression(node, key.type()))
                .orElseGet(() -> new Expression.Constant<>(get(key)));
    }

    /**
     * Describes what the builder makes of this section's keys, any of which may follow the variable. The builder runs
     * once now, to report its mistakes, and again in each trial only if a key varies.
     */
    public <T> Expression<T> describe(Function<Settings, T> builder) {
        return describe(keys, builder);
    }

    /** As {@link #describe(Function)}, for a builder that uses only these keys. */
    public <T> Expression<T> describe(List<? extends Key<?>> used, Function<Settings, T> builder) {
        Map<String, Optional<Expression<?>>> values = new LinkedHashMap<>();
        Map<String, Location> written = new HashMap<>();
        for (Key<?> key : used) {
            mapping.get(key.name()).ifPresent(node -> written.put(key.name(), node.location()));
            if (has(key) || misspelt.contains(key.name()) || key.defaultText().isPresent()) {
                values.put(key.name(), Problems.attempt(() -> expression(key)));
            }
        }
        Settings.Description<T> description = new Settings.Description<>(values, written, mapping.location(), builder);
        T current = description.evaluate(scope.bindings());
        return description.isConstant() ? new Expression.Constant<>(current) : description.at(mapping.location());
    }

    public Location locationOf(Key<?> key) {
        return mapping.get(key.name()).orElse(mapping).location();
    }

    /** Abandons this section unless its settings agree. */
    public void require(boolean condition, Key<?> blamed, String template, Object... arguments) {
        if (!condition) {
            throw scope.problems().fail(locationOf(blamed), Numbers.fill(template, arguments));
        }
    }

    /** Runs a step, and reports any bad input that it meets at this key. */
    public <T> T blaming(Key<?> key, Supplier<T> step) {
        return scope.problems().at(locationOf(key), step);
    }
}
