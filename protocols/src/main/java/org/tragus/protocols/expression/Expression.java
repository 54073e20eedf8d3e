package org.tragus.protocols.expression;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.stimuli.input.BadInputException;

/** A value that may depend on the procedure's variable. Evaluating it parses no text and opens no file. */
public interface Expression<T> {
    /** Throws bad input, or {@link ReportedException} if the mistake has been added to the bindings' problems. */
    T evaluate(Bindings bindings);

    /** The function must not hold a YAML node, a scope or a section, since a protocol keeps it. */
    default <U> Expression<U> map(Function<T, U> function) {
        return new Mapped<>(this, function);
    }

    /** Reports any bad input at this place in the protocol. */
    default Expression<T> at(Location location) {
        return at(location, "");
    }

    /** As {@link #at(Location)}, with {@code suffix} after the message. */
    default Expression<T> at(Location location, String suffix) {
        return new Located<>(this, location, suffix);
    }

    /** A list whose items are all evaluated, even when an early one has a mistake. */
    static <T> Expression<List<T>> listOf(List<Expression<T>> items) {
        return items.stream().allMatch(Constant.class::isInstance)
                ? new Constant<>(
                        items.stream().map(item -> ((Constant<T>) item).value()).toList())
                : new ListOf<>(items);
    }

    /** A value that is the same in every trial. Whatever is derived from it is worked out at once. */
    record Constant<T>(T value) implements Expression<T> {
        @Override
        public T evaluate(Bindings bindings) {
            return value;
        }

        @Override
        public <U> Expression<U> map(Function<T, U> function) {
            return new Constant<>(function.apply(value));
        }

        @Override
        public Expression<T> at(Location location, String suffix) {
            return this;
        }
    }

    /** The current value of {@code $name}. */
    record Reference(String name) implements Expression<Quantity> {
        @Override
        public Quantity evaluate(Bindings bindings) {
            Quantity bound = requireNonNull(bindings.values().get(name));
            // Adding zero turns -0.0, which the task direction makes of 0, into the 0.0 that a written "0" is.
            return new Quantity(bound.value() + 0.0, bound.unit());
        }
    }

    record Mapped<S, T>(Expression<S> source, Function<S, T> function) implements Expression<T> {
        @Override
        public T evaluate(Bindings bindings) {
            return function.apply(source.evaluate(bindings));
        }
    }

    record Combined<A, B, T>(Expression<A> first, Expression<B> second, BiFunction<A, B, T> function)
            implements Expression<T> {
        @Override
        public T evaluate(Bindings bindings) {
            return function.apply(first.evaluate(bindings), second.evaluate(bindings));
        }
    }

    record ListOf<T>(List<Expression<T>> items) implements Expression<List<T>> {
        @Override
        public List<T> evaluate(Bindings bindings) {
            return Problems.each(items, item -> item.evaluate(bindings));
        }
    }

    record Located<T>(Expression<T> source, Location location, String suffix) implements Expression<T> {
        @Override
        public T evaluate(Bindings bindings) {
            try {
                return source.evaluate(bindings);
            } catch (BadInputException e) {
                throw bindings.problems().fail(location, e.getMessage() + suffix);
            }
        }
    }
}
