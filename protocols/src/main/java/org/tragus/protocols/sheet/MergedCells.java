package org.tragus.protocols.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gives each cell of a merged range the value shown across it, which the file stores only in the first cell. */
final class MergedCells {
    private final Grid grid;
    private final NavigableMap<Long, Sheet.Line> lines = new TreeMap<>();

    MergedCells(Grid grid) {
        this.grid = grid;
        if (!grid.merged.isEmpty()) {
            grid.lines.forEach(line -> lines.put(line.number(), line));
        }
    }

    /**
     * The header, numbered as its last row. If merged cells make it several rows tall, each column's headings are joined, so
     * that "Head" over "width" and "depth" gives "Head width" and "Head depth".
     */
    Sheet.Line header(Sheet.Line first) {
        List<Grid.Range> ranges = grid.merged.stream()
                .filter(range -> range.first().row() <= first.number()
                        && range.last().row() >= first.number()
                        && !value(range).isEmpty())
                .toList();
        if (ranges.isEmpty()) {
            return first;
        }
        long last = ranges.stream().mapToLong(range -> range.last().row()).max().orElseThrow();
        List<String> top = new ArrayList<>(first.cells());
        List<String> below = new ArrayList<>();
        for (Sheet.Line line : lines.subMap(first.number(), false, last, true).values()) {
            for (int column = 0; column < line.cells().size(); column++) {
                put(below, column, (get(below, column) + " " + line.cell(column)).strip());
            }
        }
        for (Grid.Range range : ranges) {
            put(top, range.first().column(), value(range));
            grid.count(below.size());
            for (int column = range.first().column();
                    column <= range.last().column() && column < below.size();
                    column++) {
                if (!below.get(column).isEmpty()) {
                    put(top, column, value(range));
                }
            }
        }
        for (int column = 0; column < below.size(); column++) {
            put(top, column, (get(top, column) + " " + below.get(column)).strip());
        }
        return Sheet.Line.of(last, top, new BitSet());
    }

    /** Fills in the merged cells of the rows. Text merged across the whole table is a caption, and is left out. */
    List<Sheet.Line> filled(Sheet.Line header, List<Sheet.Line> rows) {
        if (grid.merged.isEmpty()) {
            return rows;
        }
        int width = header.cells().size();
        long headings = header.cells().stream().filter(name -> !name.isEmpty()).count();
        NavigableMap<Long, Sheet.Line> filled = new TreeMap<>();
        rows.forEach(row -> filled.put(row.number(), row));
        for (Grid.Range range : grid.merged) {
            long top = range.first().row();
            int left = range.first().column();
            int right = Math.min(range.last().column(), width - 1);
            Sheet.Line source = lines.get(top);
            if (source == null || top <= header.number() || range.last().row() < top || left > right) {
                continue;
            }
            if (headings > 1
                    && right - left + 1 >= headings
                    && !source.numbers().get(left)) {
                if (filled.remove(top) != null) {
                    grid.warnings.add(grid.place(top) + ": \"" + value(range)
                            + "\" is merged across the table, so it is left out as a caption");
                }
                continue;
            }
            filled.subMap(top, true, range.last().row(), true).replaceAll((number, row) -> {
                grid.count(right - left + 1L);
                List<String> cells = new ArrayList<>(row.cells());
                for (int column = left; column <= right; column++) {
                    put(cells, column, source.cell(left));
                }
                BitSet numbers = (BitSet) row.numbers().clone();
                numbers.set(left, right + 1, source.numbers().get(left));
                return Sheet.Line.of(number, cells, numbers);
            });
        }
        return List.copyOf(filled.values());
    }

    private String value(Grid.Range range) {
        Sheet.Line line = lines.get(range.first().row());
        return line == null ? "" : line.cell(range.first().column());
    }

    private static String get(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private static void put(List<String> cells, int column, String text) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, text);
    }
}
