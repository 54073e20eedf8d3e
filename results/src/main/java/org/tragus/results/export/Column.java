package org.tragus.results.export;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.tragus.results.table.Cell;

/** A column of an exported table: its name, and the cell that it takes from a row. */
record Column<T>(String name, Function<T, Cell> cell) {
    static <T> Column<T> text(String name, Function<T, String> value) {
        return new Column<>(name, value.andThen(Cell::text));
    }

    static <T> Column<T> whole(String name, Function<T, Integer> value) {
        return new Column<>(name, value.andThen(Cell::whole));
    }

    static <T> Column<T> number(String name, Function<T, OptionalDouble> value) {
        return new Column<>(name, value.andThen(number -> Cell.of(number.orElse(Double.NaN))));
    }

    static <T> Column<T> flag(String name, Function<T, Optional<Boolean>> value) {
        return new Column<>(
                name,
                value.andThen(flag -> flag.map(set -> Cell.whole(set ? 1 : 0)).orElse(Cell.EMPTY)));
    }

    <U> Column<U> of(Function<U, T> part) {
        return new Column<>(name, part.andThen(cell));
    }
}
