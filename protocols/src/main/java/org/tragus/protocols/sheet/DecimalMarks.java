package org.tragus.protocols.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.input.Numbers;

/** Finds a number in a table, such as 1,200, that could as well be a thousand times greater. */
final class DecimalMarks {
    private static final Pattern NUMBER_WITH_MARK =
            Pattern.compile("[+\u2212\u2013-]?(\\d*)([.,])(\\d+)([eE][+-]?\\d+)?\\s*[\\p{L}\u00b0]{0,4}(?: SPL)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}");

    /**
     * A number that ends in a zero is suspect, since programs do not write one after a decimal mark unless asked to.
     */
    private record Ambiguity(int column, String mark, boolean endsInZero) {}

    private DecimalMarks() {}

    /**
     * A mark before three digits is a decimal mark if another cell proves it to be one. If none proves either mark, the
     * separator decides where it can. The result says, by column, why a number cannot be read.
     */
    static Map<Integer, String> check(Grid grid, Sheet.Line header, List<Sheet.Line> rows) {
        Set<String> proven = new HashSet<>();
        Set<Ambiguity> seen = new HashSet<>();
        List<Map.Entry<Ambiguity, Sheet.Line>> ambiguities = new ArrayList<>();
        for (Sheet.Line row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                Matcher number = NUMBER_WITH_MARK.matcher(Normalizer.normalize(row.cell(column), Normalizer.Form.NFKC));
                if (header.cell(column).isEmpty() || !number.matches()) {
                    continue;
                }
                Ambiguity ambiguity =
                        new Ambiguity(column, number.group(2), number.group(3).endsWith("0"));
                if (number.group(3).length() != 3
                        || number.group(4) != null
                        || !THOUSANDS.matcher(number.group(1)).matches()) {
                    proven.add(ambiguity.mark());
                } else if (!row.numbers().get(column) && seen.add(ambiguity)) {
                    ambiguities.add(Map.entry(ambiguity, row));
                }
            }
        }
        Map<Integer, String> faults = new HashMap<>();
        Set<Integer> warned = new HashSet<>();
        for (Map.Entry<Ambiguity, Sheet.Line> found : ambiguities) {
            Ambiguity ambiguity = found.getKey();
            String cell = Normalizer.normalize(found.getValue().cell(ambiguity.column()), Normalizer.Form.NFKC);
            String place = grid.place(found.getValue().number());
            boolean refused =
                    proven.isEmpty() ? !isLikely(ambiguity, grid.separator) : !proven.contains(ambiguity.mark());
            boolean certain = proven.isEmpty() ? grid.separator.equals(",") : proven.size() == 1;
            if (refused) {
                faults.putIfAbsent(
                        ambiguity.column(),
                        Numbers.fill(
                                "{}: \"{}\" could have decimals or a separator of thousands, so it is ambiguous; write {} or {}",
                                place,
                                cell,
                                cell.replace(ambiguity.mark(), ""),
                                cell.replaceFirst("[.,](\\d{3})", (proven.contains(",") ? "," : ".") + "$10")));
            } else if (!certain && warned.add(ambiguity.column())) {
                grid.warnings.add(Numbers.fill(
                        "{}: the mark in \"{}\" is read as a decimal mark; if it separates thousands, write {}",
                        place,
                        cell,
                        cell.replace(ambiguity.mark(), "")));
            }
        }
        return faults;
    }

    /** Semicolons go with decimal commas, and commas with decimal points. The other separators go with either. */
    private static boolean isLikely(Ambiguity ambiguity, String separator) {
        return switch (separator) {
            case ";" -> ambiguity.mark().equals(",");
            case ",", " ", Grid.WORKSHEET -> ambiguity.mark().equals(".");
            default -> ambiguity.mark().equals(".") && !ambiguity.endsInZero();
        };
    }
}
