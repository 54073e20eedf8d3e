package org.tragus.app.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tragus.stimuli.input.Numbers;

/** Lines up rows of text in columns. Numbers go to the right. */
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

    /** With so many decimals, or a dash for what is not a finite number. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? Numbers.fixed(value, decimals) : "-";
    }

    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    /** Leaves out a column that has only dashes. */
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
