package org.tragus.protocols.key;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tragus.protocols.expression.Bindings;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;

/** The typed values of a section's keys in one trial, from which a sound or a modification is built. */
public final class Settings {
    /**
     * A section that has been read, and is built anew for each value of the variable.
     *
     * @param values by key, defaults included; empty for a key whose mistake has been reported
     * @param written the place of each key that the protocol gives
     */
    record Description<T>(
            Map<String, Optional<Expression<?>>> values,
            Map<String, Location> written,
            Location location,
            Function<Settings, T> builder)
            implements Expression<T> {
        @Override
        public T evaluate(Bindings bindings) {
            return builder.apply(new Settings(this, bindings));
        }

        boolean isConstant() {
            return values.values().stream().flatMap(Optional::stream).allMatch(Constant.class::isInstance);
        }
    }

    private final Description<?> description;
    private final Problems problems;
    private final Map<String, Optional<Object>> values = new HashMap<>();

    /** Evaluates every key at once, so that one mistake does not hide the next. */
    private Settings(Description<?> description, Bindings bindings) {
        this.description = description;
        problems = bindings.problems();
        description
                .values()
                .forEach((name, value) -> values.put(
                        name, value.flatMap(expression -> Problems.attempt(() -> expression.evaluate(bindings)))));
    }

    /** Whether the protocol gives this key. */
    public boolean has(Key<?> key) {
        return description.written().containsKey(key.name());
    }

    /** The value of a required key, or of one with a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow(ReportedException::new);
    }

    /** The value or the default, if the key has either. */
    @SuppressWarnings("unchecked") // The value under a key's name was read by that key's type.
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable(values.get(key.name())).map(value -> (T) value.orElseThrow(ReportedException::new));
    }

    /** Abandons these settings unless they agree. */
    public void require(boolean condition, Key<?> blamed, String message) {
        if (!condition) {
            throw problems.fail(locationOf(blamed), message);
        }
    }

    public void warn(Key<?> blamed, String message) {
        problems.warn(locationOf(blamed), message);
    }

    /** Runs a step, and reports any bad input that it meets at this key. */
    public <T> T blaming(Key<?> key, Supplier<T> step) {
        return problems.at(locationOf(key), step);
    }

    private Location locationOf(Key<?> key) {
        return description.written().getOrDefault(key.name(), description.location());
    }
}
