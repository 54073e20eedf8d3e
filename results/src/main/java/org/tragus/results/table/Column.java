package org.tragus.results.table;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** A column of a table whose rows are made from values of type {@code T}. */
public record Column<T>(Heading heading, Function<T, Cell> cell) {
    public static <T> Column<T> of(String name, String description, Function<T, Cell> cell) {
        return new Column<>(new Heading(name, Heading.Kind.FIXED, description), cell);
    }

    public static <T> Column<T> text(String name, String description, Function<T, String> value) {
        return of(name, description, row -> Cell.text(value.apply(row)));
    }

    /** The cell is a number if its text is one, as with {@link Cell#level}. */
    public static <T> Column<T> level(String name, String description, Function<T, String> value) {
        return of(name, description, row -> Cell.level(value.apply(row)));
    }

    public static <T> Column<T> whole(String name, String description, ToIntFunction<T> value) {
        return of(name, description, row -> Cell.whole(value.applyAsInt(row)));
    }

    /** NaN gives an empty cell. */
    public static <T> Column<T> number(String name, String description, ToDoubleFunction<T> value) {
        return of(name, description, row -> Cell.of(value.applyAsDouble(row)));
    }

    public static <T> Column<T> flag(String name, String description, Predicate<T> value) {
        return of(name, description, row -> Cell.flag(value.test(row)));
    }

    /** The same column for a table whose rows each contain a {@code T}, as a trial contains its run. */
    public <U> Column<U> from(Function<U, T> part) {
        return new Column<>(heading, part.andThen(cell));
    }

    /** The same column, but renamed if a factor has its name. A factor's own column stays as it is. */
    public Column<T> yielding() {
        return heading.kind() == Heading.Kind.FACTOR
                ? this
                : new Column<>(new Heading(heading.name(), Heading.Kind.YIELDING, heading.description()), cell);
    }
}
