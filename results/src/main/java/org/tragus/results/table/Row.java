package org.tragus.results.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a row of an analysis together with its header, so that the two cannot fall out of step. */
public final class Row {
    private final Map<Heading, Cell> cells = new LinkedHashMap<>();

    public Row put(String column, Cell cell) {
        cells.put(new Heading(column, Heading.Kind.FIXED, ""), cell);
        return this;
    }

    /** Adds a column that is renamed if a factor has its name. A column added to a released table must be of this kind. */
    public Row putYielding(String column, Cell cell) {
        cells.put(new Heading(column, Heading.Kind.YIELDING, ""), cell);
        return this;
    }

    public Row text(String column, String text) {
        return put(column, Cell.text(text));
    }

    public Row number(String column, double number) {
        return put(column, Cell.of(number));
    }

    /** Adds a column for each of {@code factors}, which is empty where this row has no level of it. */
    public Row levels(List<String> factors, Map<String, String> levels) {
        factors.forEach(factor -> cells.put(Heading.factor(factor), Cell.level(levels.getOrDefault(factor, ""))));
        return this;
    }

    /** The table has the columns of all the rows, in the order in which they first appear. */
    public static Table table(List<Row> rows) {
        return table(rows, List.of());
    }

    /** {@code factors} are all factors in the database, whose names a yielding column avoids. */
    public static Table table(List<Row> rows, List<String> factors) {
        List<Heading> header = rows.stream()
                .flatMap(row -> row.cells.keySet().stream())
                .distinct()
                .toList();
        return Table.of(
                Heading.resolve(header, factors),
                rows.stream()
                        .map(row -> header.stream()
                                .map(column -> row.cells.getOrDefault(column, Cell.EMPTY))
                                .toList())
                        .toList());
    }
}
