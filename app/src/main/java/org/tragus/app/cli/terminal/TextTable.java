package org.tragus.app.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tragus.stimuli.input.Numbers;

/** A table of text with aligned columns. Numbers are aligned to the right. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... header) {
        add(header);
    }

    public static String levels(Map<String, String> levels) {
        return levels.isEmpty()
                ? "-"
                : levels.entrySet().stream()
                        .map(level -> level.getKey() + "=" + level.getValue())
                        .collect(Collectors.joining(" "));
    }

    /** Formats a number with this many decimals, or as a dash if it is not finite. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? Numbers.fixed(value, decimals) : "-";
    }

    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    /** Prints the table, without the columns that hold only dashes. */
    public void print(Terminal terminal) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int index = 0; index < rows.get(0).size(); index++) {
            int column = index;
            List<String> cells = rows.stream().map(row -> row.get(column)).toList();
            if (cells.stream().skip(1).allMatch("-"::equals)) {
                continue;
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            boolean numeric = cells.stream().skip(1).allMatch(cell -> cell.matches("[-\\d].*"));
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row)
                        .append(numeric ? padding + cells.get(row) : cells.get(row) + padding)
                        .append("  ");
            }
        }
        lines.forEach(line -> terminal.print(line.toString().stripTrailing()));
    }
}
