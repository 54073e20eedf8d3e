package org.tragus.results.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A table together with the headings that describe its columns, in the same order. */
public record DescribedTable(List<Heading> headings, Table table) {
    /**
     * Makes a table whose rows are computed as they are read.
     *
     * @param factors all factors in the database, whose names a yielding column avoids
     * @param source passes each row's value to its argument, whenever the table is read
     */
    public static <T> DescribedTable of(List<Column<T>> columns, List<String> factors, Consumer<Consumer<T>> source) {
        List<Heading> headings = columns.stream().map(Column::heading).toList();
        Table table = new Table(
                Heading.resolve(headings, factors),
                rows -> source.accept(value -> {
                    // A stream here would be set up anew for each of a million rows.
                    List<Cell> cells = new ArrayList<>(columns.size());
                    for (Column<T> column : columns) {
                        cells.add(column.cell().apply(value));
                    }
                    rows.accept(cells);
                }));
        return new DescribedTable(headings, table);
    }
}
