package org.tragus.protocols.yaml;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A line of the user's text, and a place in it, counted in code points from 0. */
public record Excerpt(String text, int offset) {
    private static final int MAX_SHOWN = 100;
    private static final int MIN_SHOWN_AFTER = 30;
    private static final String CUT = "...";

    /** The main blocks that terminals draw two columns wide (Unicode Standard Annex 11). */
    private static final Pattern WIDE = Pattern.compile(
            "[\\u1100-\\u115f\\u2e80-\\u303e\\u3041-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff01-\\uff60"
                    + "\\uffe0-\\uffe6\\x{1f300}-\\x{1f64f}\\x{1f680}-\\x{1f6ff}\\x{1f900}-\\x{1faff}\\x{20000}-\\x{3fffd}]");

    private static final Pattern ZERO_WIDTH = Pattern.compile("[\\p{Mn}\\p{Me}\\u1160-\\u11ff]");

    /** The text after its line number, if that is not 0, and a mark under the place. A long line is cut around it. */
    List<String> lines(int number) {
        int[] all = text.codePoints().toArray();
        int mark = Math.min(offset, all.length);
        int from = Math.max(0, Math.min(mark + MIN_SHOWN_AFTER, all.length) - MAX_SHOWN);
        int to = Math.min(all.length, from + MAX_SHOWN);
        String before = (from > 0 ? CUT : "") + printable(all, from, mark);
        String after = printable(all, mark, to) + (to < all.length ? CUT : "");
        String gutter = number == 0 ? " " : "  " + number;
        return List.of(
                (gutter + " | " + before + after).stripTrailing(),
                " ".repeat(gutter.length()) + " | "
                        + " ".repeat(before.codePoints().map(Excerpt::width).sum()) + "^");
    }

    /** Tabs and control characters would move the cursor, so they are replaced. */
    private static String printable(int[] all, int from, int to) {
        return Arrays.stream(all, from, to)
                .mapToObj(point -> switch (Character.getType(point)) {
                    case Character.CONTROL -> point == '\t' ? "    " : point == '\n' ? " " : "?";
                    case Character.FORMAT -> "";
                    case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> " ";
                    default -> Character.toString(point);
                })
                .collect(Collectors.joining());
    }

    private static int width(int point) {
        String character = Character.toString(point);
        if (ZERO_WIDTH.matcher(character).matches()) {
            return 0;
        }
        return WIDE.matcher(character).matches() ? 2 : 1;
    }
}
