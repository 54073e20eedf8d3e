package org.tragus.results.table;

import java.util.regex.Pattern;
import org.tragus.stimuli.input.Numbers;

/** One value of a table. A number is kept as its digits, with a point; an empty cell has none. */
public record Cell(String text, boolean numeric) {
    public static final Cell EMPTY = new Cell("", false);

    private static final int DIGITS = 12;
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?");

    public static Cell text(String text) {
        return new Cell(text, false);
    }

    /** Empty if it is not finite. */
    public static Cell of(double number) {
        return Double.isFinite(number) ? new Cell(Numbers.significant(number, DIGITS), true) : EMPTY;
    }

    public static Cell whole(long number) {
        return new Cell(Long.toString(number), true);
    }

    /** A number if it is written as one, as a factor's level may be. */
    public static Cell level(String text) {
        // Most answers are words, and their first letter spares an export millions of matches.
        return new Cell(
                text,
                !text.isEmpty() && text.charAt(0) <= '9' && NUMBER.matcher(text).matches());
    }
}
