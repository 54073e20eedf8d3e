package org.tragus.results.export;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tragus.stimuli.input.Numbers;

/** A column of an exported table: its name, and the cell that it takes from a row. */
record Column<T>(String name, Function<T, String> cell) {
    private static final int DIGITS = 12;
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-].*|[\\t\\r].*", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
    static <T> Column<T> text(String name, Function<T, String> value) {
        return new Column<>(
                name,
                value.andThen(text ->
                        FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text));
    }

    static <T> Column<T> whole(String name, Function<T, Integer> value) {
        return new Column<>(name, value.andThen(String::valueOf));
    }

    static <T> Column<T> number(String name, Function<T, OptionalDouble> value) {
        return new Column<>(
                name,
                value.andThen(number -> number.isPresent() ? Numbers.significant(number.getAsDouble(), DIGITS) : ""));
    }

    static <T> Column<T> flag(String name, Function<T, Optional<Boolean>> value) {
        return new Column<>(
                name, value.andThen(flag -> flag.map(set -> set ? "1" : "0").orElse("")));
    }

    <U> Column<U> of(Function<U, T> part) {
        return new Column<>(name, part.andThen(cell));
    }
}
