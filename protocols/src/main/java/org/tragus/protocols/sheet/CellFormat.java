package org.tragus.protocols.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.protocols.unit.Unit;

/**
 * The parts of a number format (ECMA-376, part 1, 18.8.30 and 18.8.31) that change what a cell means: dates, times, padded
 * IDs and units. A format never rounds the value here, just as it does not in the spreadsheet's own calculations.
 */
final class CellFormat {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^]]*]|(?i:general)|.");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern LETTERS = Pattern.compile("\\p{L}+[-_ ]?");
    private static final int MAX_CODE_LENGTH = 255;
    private static final long MILLISECONDS_PER_DAY = 86_400_000;

    /** The serial number of 31 December 9999. */
    private static final int MAX_DAY = 2_958_465;

    static final CellFormat GENERAL = new CellFormat("", false);

    private final boolean from1904;
    private final boolean date;
    private final boolean time;
    private final boolean percentage;
    private final int paddedWidth;
    private final int decimals;
    private final String prefix;
    private final String unit;

    CellFormat(String code, boolean from1904) {
        this.from1904 = from1904;
        StringBuilder symbols = new StringBuilder();
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        Matcher token = TOKEN.matcher(code.length() > MAX_CODE_LENGTH ? "" : code);
        while (token.find() && !token.group().equals(";")) {
            String literal = token.group(1) != null ? token.group(1) : token.group(2);
            if (literal != null || token.group().equals(" ")) {
                (symbols.isEmpty() ? before : after).append(literal == null ? " " : literal);
            } else if (token.group().equalsIgnoreCase("general")) {
                symbols.append('#');
            } else if (token.group().length() == 1 || token.group().matches("(?i)\\[[hms]+]")) {
                symbols.append(token.group().toLowerCase(Locale.ROOT));
            }
        }
        String pattern = symbols.toString();
        // Scripts write units without quotes, as in 0.0 ms, and those letters are not parts of a date.
        boolean numeric = pattern.startsWith("0") || pattern.startsWith("#");
        time = !numeric && (pattern.contains("h") || pattern.contains("s"));
        date = !numeric && (pattern.contains("y") || pattern.contains("d") || (pattern.contains("m") && !time));
        percentage = pattern.contains("%");
        paddedWidth = pattern.matches("0+") ? pattern.length() : 0;
        decimals = pattern.matches("[#0,]+\\.0+") ? pattern.length() - pattern.indexOf('.') - 1 : 0;
        prefix = paddedWidth > 0 && LETTERS.matcher(before).matches() ? before.toString() : "";
        // An angle needs no unit. A comma at the end of the pattern shows the value in thousands.
        unit = Unit.of(after.toString())
                .filter(found -> found != Unit.NONE && found != Unit.DEGREES && !pattern.endsWith(","))
                .map(found -> " " + found.symbol())
                .orElse("");
    }

    /** A code of the same kind as the built-in format of that ID, which the file does not spell out. */
    static String builtIn(String id) {
        return switch (id) {
            case "2", "4" -> "0.00";
            case "9", "10" -> "0%";
            case "18", "19", "20", "21", "32", "33", "45", "46", "47" -> "h:mm:ss";
            default -> id.matches("1[4-7]|2[27-9]|3[014-6]|5[0-8]") ? "yyyy-mm-dd" : "";
        };
    }

    /** Whether the format shows more decimals than the value has. */
    boolean addsZeros(BigDecimal value) {
        return decimals > 0 && value.scale() < decimals;
    }

    String withZeros(BigDecimal value) {
        return value.setScale(decimals, RoundingMode.UNNECESSARY).toPlainString();
    }

    boolean isPercentage() {
        return percentage;
    }

    /** Formats a value, given its {@code digits} as plain text. Dates and times are always in ISO 8601. */
    String show(double value, String digits) {
        if ((date || time) && value >= 0 && value <= MAX_DAY) {
            return dateOrTime(Math.round(value * MILLISECONDS_PER_DAY));
        }
        if (paddedWidth > 0 && DIGITS.matcher(digits).matches()) {
            return prefix + "0".repeat(Math.max(0, paddedWidth - digits.length())) + digits + unit;
        }
        return digits + unit;
    }

    private String dateOrTime(long milliseconds) {
        long days = milliseconds / MILLISECONDS_PER_DAY;
        LocalTime clock = LocalTime.ofNanoOfDay(milliseconds % MILLISECONDS_PER_DAY * 1_000_000);
        String ofDay = DateTimeFormatter.ISO_LOCAL_TIME.format(clock);
        if (!date) {
            return days == 0 ? ofDay : (days * 24 + clock.getHour()) + ofDay.substring(2);
        }
        // Excel counts a 29 February 1900, which did not exist, as day 60.
        LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        return epoch.plusDays(days) + (clock.equals(LocalTime.MIDNIGHT) ? "" : " " + ofDay);
    }
}
