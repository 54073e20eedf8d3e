package org.tragus.results.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a row and its header together, so that they cannot fall out of step. */
public final class Row {
    private static final String FACTOR_PREFIX = "factor_";

    private record Key(String name, boolean factor) {}

    private final Map<Key, Cell> cells = new LinkedHashMap<>();

    public Row put(String column, Cell cell) {
        cells.put(new Key(column, false), cell);
        return this;
    }

    public Row text(String column, String text) {
        return put(column, Cell.text(text));
    }

    public Row number(String column, double number) {
        return put(column, Cell.of(number));
    }

    /** A column for each of {@code factors}, empty where this row has no level of it. A factor that has the name of another column gets a prefix. */
    public Row levels(List<String> factors, Map<String, String> levels) {
        factors.forEach(factor -> cells.put(new Key(factor, true), Cell.level(levels.getOrDefault(factor, ""))));
        return this;
    }

    /** Its columns are those of all the rows, in the order in which they first appear. */
    public static Table table(List<Row> rows) {
        List<Key> header = rows.stream()
                .flatMap(row -> row.cells.keySet().stream())
                .distinct()
                .toList();
        return Table.of(
                header.stream().map(column -> heading(column, header)).toList(),
                rows.stream()
                        .map(row -> header.stream()
                                .map(column -> row.cells.getOrDefault(column, Cell.EMPTY))
                                .toList())
                        .toList());
    }

    private static String heading(Key column, List<Key> header) {
        String name = column.name();
        if (column.factor() && header.contains(new Key(name, false))) {
            do {
                name = FACTOR_PREFIX + name;
            } while (header.contains(new Key(name, true)));
        }
        return name;
    }
}
