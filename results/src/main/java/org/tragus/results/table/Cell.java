package org.tragus.results.table;

import org.tragus.stimuli.input.Numbers;

/** One value of a table. A number is kept as text with a decimal point, and an empty cell has empty text. */
public record Cell(String text, boolean numeric) {
    public static final Cell EMPTY = new Cell("", false);

    private static final Cell FALSE = whole(0);
    private static final Cell TRUE = whole(1);
    private static final int SIGNIFICANT_DIGITS = 12;

    /** Whole numbers below this need no rounding to {@link #SIGNIFICANT_DIGITS}, which is slow. */
    private static final double UNROUNDED_LIMIT = 1e12;

    /** A spreadsheet keeps 15 digits, so a longer run of digits stays text. */
    private static final int MAX_WHOLE_DIGITS = 15;

    public static Cell text(String text) {
        return new Cell(text, false);
    }

    /** The cell is empty if the number is not finite. */
    public static Cell of(double number) {
        if (number == Math.rint(number) && Math.abs(number) < UNROUNDED_LIMIT) {
            return whole((long) number);
        }
        return Double.isFinite(number) ? new Cell(Numbers.significant(number, SIGNIFICANT_DIGITS), true) : EMPTY;
    }

    public static Cell whole(long number) {
        return new Cell(Long.toString(number), true);
    }

    /** True is 1, and false is 0. */
    public static Cell flag(boolean set) {
        return set ? TRUE : FALSE;
    }

    /**
     * The cell is a number if the text is a plain decimal without leading zeros, as a factor's level may be. A regular
     * expression would be too slow for the millions of cells in an export.
     */
    public static Cell level(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = endOfDigits(text, start);
        int digits = point - start;
        boolean wholePart = digits == 1 || (digits > 1 && digits <= MAX_WHOLE_DIGITS && text.charAt(start) != '0');
        boolean fraction =
                point + 1 < text.length() && text.charAt(point) == '.' && endOfDigits(text, point + 1) == text.length();
        return new Cell(text, wholePart && (point == text.length() || fraction));
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
