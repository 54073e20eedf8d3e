package org.tragus.protocols.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.tragus.stimuli.input.Numbers;

/** Finds cells that a workbook stores as one number but shows differently, such as 1.1 and 1.10. */
final class TrailingZeros {
    private TrailingZeros() {}

    /** A column of IDs that has such cells is read as it is shown. Any other keeps its numbers, with a warning. */
    static List<Sheet.Line> resolve(Grid grid, Sheet.Line header, List<Sheet.Line> rows, boolean conditions) {
        List<Sheet.Line> resolved = new ArrayList<>(rows);
        for (int column : new TreeSet<>(
                grid.zeroPadded.keySet().stream().map(Grid.Address::column).toList())) {
            boolean ids = !conditions && Sheet.ID_COLUMNS.contains(Sheet.key(header.cell(column)));
            Map<String, String> firstShown = new HashMap<>();
            for (Sheet.Line row : rows) {
                String shown = shown(grid, row, column);
                String earlier = firstShown.putIfAbsent(row.cell(column), shown);
                if (earlier != null
                        && !earlier.equals(shown)
                        && row.cell(column).contains(".")
                        && !header.cell(column).isEmpty()) {
                    grid.warnings.add(Numbers.fill(
                            "{}: under \"{}\", {} and {} are stored as the same number, and {}; store labels as text",
                            grid.place(row.number()),
                            header.cell(column),
                            earlier,
                            shown,
                            ids ? "are kept apart as they are shown" : "are read as one"));
                    if (ids) {
                        resolved.replaceAll(line -> asShown(grid, line, column));
                    }
                    break;
                }
            }
        }
        return List.copyOf(resolved);
    }

    private static String shown(Grid grid, Sheet.Line row, int column) {
        return grid.zeroPadded.getOrDefault(new Grid.Address(row.number(), column), row.cell(column));
    }

    private static Sheet.Line asShown(Grid grid, Sheet.Line row, int column) {
        List<String> cells = new ArrayList<>(row.cells());
        if (column < cells.size()) {
            cells.set(column, shown(grid, row, column));
        }
        return Sheet.Line.of(row.number(), cells, row.numbers());
    }
}
