package org.tragus.protocols.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognizes missing values, errors and truth values as Excel, LibreOffice, R and pandas write them. */
public final class CellValues {
    private static final Set<String> MISSING = Set.of(
            "",
            "NA",
            "N/A",
            "n/a",
            "NaN",
            "nan",
            "<NA>",
            "NaT",
            "NULL",
            "#N/A",
            "#NV",
            "#N/D",
            "#N/B",
            "#\u041d/\u0414");
    private static final Pattern MISSING_NUMBER = Pattern.compile("(?i)n[./]?a\\.?|nan|null|none|[-\u2013\u2014.?]|--");
    private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0_\u00a1\u00bf]{3,16}[!?]|Err:\\d{3}");

    // Spreadsheets write truth values to CSV in the language of their menus.
    private static final Set<String> TRUE = Set.of(
            "true t yes y wahr vrai verdadero verdadeiro vero waar sant sand prawda \u0438\u0441\u0442\u0438\u043d\u0430"
                    .split(" ", -1));
    private static final Set<String> FALSE = Set.of(
            "false f no n falsch faux falso onwaar falskt falsk fa\u0142sz \u043b\u043e\u0436\u044c".split(" ", -1));
    private static final Pattern ZERO_OR_ONE = Pattern.compile("[01]([.,]0+)?");

    private CellValues() {}

    /** Whether the cell is empty or says that there is no value. The word none is a value, as in {@code hrtf: none}. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell);
    }

    /** Where a number is expected, a dash or a word such as "na" cannot be a label, so it is missing too. */
    public static boolean isMissingNumber(String cell) {
        return isMissing(cell) || MISSING_NUMBER.matcher(cell).matches();
    }

    /** Whether the cell shows that its formula failed, as #DIV/0! does. */
    public static boolean isError(String cell) {
        return (cell.startsWith("#") || cell.startsWith("Err:"))
                && ERROR.matcher(cell).matches();
    }

    public static Optional<Boolean> truth(String cell) {
        if (ZERO_OR_ONE.matcher(cell).matches()) {
            return Optional.of(cell.startsWith("1"));
        }
        String word = cell.toLowerCase(Locale.ROOT);
        return TRUE.contains(word) || FALSE.contains(word) ? Optional.of(TRUE.contains(word)) : Optional.empty();
    }

    /** Removes invisible spaces, and the apostrophe that keeps a spreadsheet from taking text for a formula. */
    static String trimmed(String raw) {
        String cell = raw.replace('\u00a0', ' ')
                .replace("\u200b", "")
                .replace("\uFEFF", "")
                .strip();
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }
}
