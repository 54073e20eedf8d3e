package org.tragus.results.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A header and its rows. The rows are made as they are written, so that a table need not fit into memory. */
public record Table(List<String> header, Consumer<Consumer<List<Cell>>> rows) {
    public static Table of(List<String> header, List<List<Cell>> rows) {
        return new Table(header, rows::forEach);
    }

    public List<List<Cell>> toList() {
        List<List<Cell>> all = new ArrayList<>();
        rows.accept(all::add);
        return all;
    }
}
