package org.tragus.results.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Table;
import org.tragus.stimuli.input.TextFile;

/** Says what each column of an archive's tables means, and which levels each factor has. */
public final class Codebook {
    /** By a column's name, or by its table's and its own where it means something else there. */
    private static final Map<String, String> MEANINGS = meanings();

    private record Entry(String file, String column, boolean factor, String meaning, Set<String> levels) {}

    private final List<Entry> entries = new ArrayList<>();

    /** What a column means that is not a factor's. */
    public static Optional<String> meaning(String table, String column) {
        // A column gets this prefix where a factor has taken its name.
        String name = column.replaceFirst("^(tragus_)+", "");
        return Optional.ofNullable(MEANINGS.getOrDefault(table + "." + name, MEANINGS.get(name)));
    }

    /** Enters a table's columns, and gives the same table, which collects its factors' levels while it is written. */
    Table enter(String file, String name, Table table, Set<String> factors) {
        List<Entry> columns = table.header().stream()
                .map(column -> {
                    boolean factor = factors.contains(column);
                    String meaning = factor
                            ? "A factor of the protocol: its level in this row, or empty in a block without it."
                            : meaning(name, column).orElse("This column has no description.");
                    return new Entry(file, column, factor, meaning, new LinkedHashSet<>());
                })
                .toList();
        entries.addAll(columns);
        return new Table(
                table.header(),
                rows -> table.rows().accept(row -> {
                    for (int i = 0; i < columns.size(); i++) {
                        if (columns.get(i).factor() && !row.get(i).text().isEmpty()) {
                            columns.get(i).levels().add(row.get(i).text());
                        }
                    }
                    rows.accept(row);
                }));
    }

    void remove(String file) {
        entries.removeIf(entry -> entry.file().equals(file));
    }

    Table table() {
        return Table.of(
                List.of("file", "column", "kind", "description", "levels"),
                entries.stream()
                        .map(entry -> Stream.of(
                                        entry.file(),
                                        entry.column(),
                                        entry.factor() ? "factor" : "column",
                                        entry.meaning(),
                                        String.join("; ", entry.levels()))
                                .map(Cell::text)
                                .toList())
                        .toList());
    }

    private static Map<String, String> meanings() {
        Map<String, String> meanings = new HashMap<>();
        TextFile.resource(Codebook.class, "codebook.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(": ", 2))
                .forEach(line -> meanings.put(line[0], line[1]));
        return Map.copyOf(meanings);
    }
}
