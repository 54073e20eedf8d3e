package org.tragus.results.archive;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.results.table.Cell;
import org.tragus.results.table.DescribedTable;
import org.tragus.results.table.Heading;
import org.tragus.results.table.Table;
import org.tragus.results.table.TableFormat;

/** Says what each column of an archive's tables means, and which levels each factor has. */
final class Codebook {
    private record Entry(String file, String column, Heading heading, Set<String> levels) {
        boolean isFactor() {
            return heading.kind() == Heading.Kind.FACTOR;
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    /** Writes a table as CSV and enters its columns. A table without rows is not entered, and the result is then false. */
    boolean write(String file, DescribedTable described, OutputStream out) {
        Table table = described.table();
        List<Entry> columns = IntStream.range(0, table.header().size())
                .mapToObj(i -> new Entry(
                        file, table.header().get(i), described.headings().get(i), new LinkedHashSet<>()))
                .toList();
        AtomicBoolean hasRows = new AtomicBoolean();
        Consumer<List<Cell>> collectLevels = row -> {
            hasRows.set(true);
            for (int i = 0; i < columns.size(); i++) {
                if (columns.get(i).isFactor() && !row.get(i).text().isEmpty()) {
                    columns.get(i).levels().add(row.get(i).text());
                }
            }
        };
        TableFormat.CSV.write(new Table(table.header(), rows -> table.rows().accept(collectLevels.andThen(rows))), out);
        if (hasRows.get()) {
            entries.addAll(columns);
        }
        return hasRows.get();
    }

    Table table() {
        return Table.of(
                List.of("file", "column", "kind", "description", "levels"),
                entries.stream()
                        .map(entry -> Stream.of(
                                        entry.file(),
                                        entry.column(),
                                        entry.isFactor() ? "factor" : "column",
                                        entry.heading().description(),
                                        String.join("; ", entry.levels()))
                                .map(Cell::text)
                                .toList())
                        .toList());
    }
}
