package org.tragus.protocols.sheet;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Separates a table from the titles, notes and totals around it, and warns of what a user might not expect. */
final class TableFinder {
    /** What pandas and R's readr call a column that had no heading. */
    private static final Pattern PLACEHOLDER = Pattern.compile("Unnamed: \\d+(\\.\\d+)?|\\.\\.\\.\\d+");

    private static final Pattern TOTAL = Pattern.compile("(?i)(total|sum):?");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)((grand|group|overall) )?(total|sum|mean|average|avg|median|mittelwert|moyenne|std\\.? ?(dev|err(or)?)|st\\.? ?dev|standard (deviation|error)|variance|minimum|maximum)\\.?( \\(.*\\))?:?");

    /** These may also be a subject's initials or name, so they begin a summary only below a blank row. */
    private static final Pattern SHORT_SUMMARY =
            Pattern.compile("(?i)(m|n|s\\.?d|s\\.?e|s\\.?e\\.?m|std|var|min|max|range|count|iqr|(95 ?% )?ci)\\.?:?");

    private static final Pattern SENTENCE = Pattern.compile("[#*] |\\p{L}+: |[#*]?\\p{L}\\S* \\S+ \\S");

    /** The line that closes a table which was copied out of Markdown. */
    private static final List<String> CODE_FENCE = List.of("```");

    private static final int MAX_LISTED = 5;

    private final Grid grid;
    private final Sheet.Line header;

    private TableFinder(Grid grid, Sheet.Line header) {
        this.grid = grid;
        this.header = header;
    }

    /** {@code at} is the index of the header among the grid's lines. */
    static Sheet find(Path file, Grid grid, int at, boolean conditions) {
        Sheet.Line written = grid.lines.get(at);
        MergedCells merged = new MergedCells(grid);
        Sheet.Line joined = merged.header(written);
        Sheet.Line header = Sheet.Line.of(
                joined.number(),
                joined.cells().stream()
                        .map(name -> PLACEHOLDER.matcher(name).matches() ? "" : name)
                        .toList(),
                new BitSet());
        TableFinder finder = new TableFinder(grid, header);
        finder.checkHeader(at);
        // Tables that were joined end to end repeat their header.
        List<Sheet.Line> below = grid.lines.stream()
                .skip(at + 1L)
                .filter(line -> line.number() > header.number() && !line.cells().equals(written.cells()))
                .filter(line -> !line.cells().equals(CODE_FENCE))
                .toList();
        List<Sheet.Line> rows =
                finder.withoutTotal(finder.withoutFootnotes(merged.filled(header, finder.withoutNotes(below))));
        rows = finder.withoutSummaries(rows, conditions);
        rows = TrailingZeros.resolve(grid, header, rows, conditions);
        finder.warnOfHiddenCells(rows);
        finder.warnOfPercentages(rows);
        Map<Integer, String> faults = new HashMap<>(DecimalMarks.check(grid, header, rows));
        finder.inTable(grid.uncalculated, rows)
                .collect(Collectors.toMap(Grid.Address::column, cell -> cell, (first, later) -> first))
                .forEach((column, cell) -> faults.put(column, grid.uncalculatedMessage(cell)));
        return new Sheet(
                file,
                grid.name,
                grid.separator,
                written.number(),
                header.cells(),
                rows,
                Map.copyOf(faults),
                List.copyOf(grid.warnings));
    }

    private void checkHeader(int at) {
        inTable(grid.uncalculated, List.of(header)).findFirst().ifPresent(cell -> {
            throw new BadInputException(grid.uncalculatedMessage(cell));
        });
        Set<String> seen = new HashSet<>();
        header.cells().stream()
                .filter(name -> !name.isEmpty())
                .forEach(name -> BadInputException.require(
                        seen.add(Sheet.key(name)),
                        "{}: the column \"{}\" is there twice",
                        grid.place(header.number()),
                        name));
        // A title fills one cell, so a row above the header with more cells may be data.
        if (grid.lines.stream()
                .limit(at)
                .anyMatch(line ->
                        line.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1)) {
            warn(grid.lines.get(at).number(), "this row is taken as the header, and those above it are left out");
        }
    }

    /** Leaves out the rows that have nothing under any heading, and the cells past the last heading. */
    private List<Sheet.Line> withoutNotes(List<Sheet.Line> rows) {
        BitSet warned = new BitSet();
        for (Sheet.Line row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                if (!hasHeading(column) && !row.cell(column).isEmpty() && !warned.get(column)) {
                    warned.set(column);
                    if (warned.cardinality() <= MAX_LISTED) {
                        warn(
                                row.number(),
                                "{} has no heading, so its cells, such as \"{}\", are not used",
                                grid.columnName(column),
                                row.cell(column));
                    }
                }
            }
        }
        if (warned.cardinality() > MAX_LISTED) {
            warn(header.number(), "{} columns in all have no heading, and are not used", warned.cardinality());
        }
        int width = header.cells().size();
        return rows.stream()
                .filter(row -> IntStream.range(0, row.cells().size())
                        .anyMatch(column ->
                                hasHeading(column) && !row.cell(column).isEmpty()))
                .map(row -> row.cells().size() <= width
                        ? row
                        : Sheet.Line.of(row.number(), row.cells().subList(0, width), row.numbers()))
                .toList();
    }

    /** A footnote is a sentence alone in its row, below a blank row. In a table of one column, it could be a value. */
    private List<Sheet.Line> withoutFootnotes(List<Sheet.Line> rows) {
        int end = rows.size();
        while (end > 0 && isSentence(rows.get(end - 1))) {
            end--;
        }
        if (end == 0
                || end == rows.size()
                || rows.get(end).number() == rows.get(end - 1).number() + 1
                || (header.cells().size() == 1 && !rows.get(0).cell(0).matches("\\W?\\d.*"))) {
            return rows;
        }
        warn(rows.get(end).number(), "the text from this row on is taken for a note, and is left out");
        return rows.subList(0, end);
    }

    private static boolean isSentence(Sheet.Line row) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() == 1 && SENTENCE.matcher(filled.get(0)).lookingAt();
    }

    /**
     * Drops a last row that is labelled "total" or "sum". In a single column of words, that is a word like the others.
     */
    private List<Sheet.Line> withoutTotal(List<Sheet.Line> rows) {
        if (rows.isEmpty()) {
            return rows;
        }
        Sheet.Line last = rows.get(rows.size() - 1);
        String label = last.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        if (isListOfWords(rows)
                || last.cells().indexOf(label) > firstColumn()
                || !TOTAL.matcher(label).matches()) {
            return rows;
        }
        warn(last.number(), "the last row begins with \"{}\", so it is left out; if it is data, move it up", label);
        return rows.subList(0, rows.size() - 1);
    }

    /**
     * Leaves out the last rows if they are named Mean, SD or the like. A name that several rows have is a level, and so is
     * any in a table of conditions, unless a blank row sets it apart.
     */
    private List<Sheet.Line> withoutSummaries(List<Sheet.Line> rows, boolean conditions) {
        if (rows.isEmpty() || isListOfWords(rows)) {
            return rows;
        }
        int first = firstColumn();
        Map<String, Long> counts =
                rows.stream().collect(Collectors.groupingBy(row -> row.cell(first), Collectors.counting()));
        int start = rows.size();
        for (int at = rows.size() - 1; at > 0; at--) {
            String label = rows.get(at).cell(first);
            boolean unmistakable = SUMMARY.matcher(label).matches();
            if (counts.getOrDefault(label, 0L) > 1
                    || !(unmistakable || SHORT_SUMMARY.matcher(label).matches())) {
                break;
            }
            if (rows.get(at).number() > rows.get(at - 1).number() + 1 || (unmistakable && !conditions)) {
                start = at;
            } else if (unmistakable && rows.get(at).cells().size() > first + 1 && start == rows.size()) {
                warn(
                        rows.get(at).number(),
                        "the row \"{}\" is read as a condition; if it is a summary, put a blank row above it",
                        label);
            }
        }
        rows.subList(start, rows.size())
                .forEach(row -> warn(
                        row.number(),
                        "the row \"{}\" is taken for a summary, so it is left out; if it is data, move it up",
                        row.cell(first)));
        return rows.subList(0, start);
    }

    private void warnOfHiddenCells(List<Sheet.Line> rows) {
        List<Long> hidden = rows.stream()
                .map(Sheet.Line::number)
                .filter(grid.hiddenRows::contains)
                .toList();
        if (!hidden.isEmpty()) {
            warn(
                    hidden.get(0),
                    "this row is hidden or filtered out ({} in all), but is read like the others; delete it to leave it out",
                    Numbers.count(hidden.size(), "row"));
        }
        grid.hiddenColumns.stream()
                .filter(this::hasHeading)
                .forEach(column -> warn(
                        header.number(),
                        "{} (\"{}\") is hidden, but is read like the others",
                        grid.columnName(column),
                        header.cell(column)));
    }

    private void warnOfPercentages(List<Sheet.Line> rows) {
        Set<Integer> warned = new HashSet<>();
        inTable(grid.percentages, rows)
                .filter(cell -> warned.add(cell.column()))
                .forEach(cell -> warn(
                        cell.row(),
                        "the percentages under \"{}\" are read as fractions, so 50% is 0.5",
                        header.cell(cell.column())));
    }

    /** Those of the cells that lie under a heading in these rows, in reading order. */
    private Stream<Grid.Address> inTable(Set<Grid.Address> cells, List<Sheet.Line> rows) {
        Set<Long> numbers = cells.isEmpty()
                ? Set.of()
                : rows.stream().map(Sheet.Line::number).collect(Collectors.toSet());
        return cells.stream()
                .filter(cell -> hasHeading(cell.column()) && numbers.contains(cell.row()))
                .sorted(Comparator.comparingLong(Grid.Address::row).thenComparingInt(Grid.Address::column));
    }

    private boolean isListOfWords(List<Sheet.Line> rows) {
        return header.cells().size() == firstColumn() + 1
                && rows.get(0).cell(firstColumn()).chars().noneMatch(Character::isDigit);
    }

    private int firstColumn() {
        return IntStream.range(0, header.cells().size())
                .filter(this::hasHeading)
                .findFirst()
                .orElse(0);
    }

    private boolean hasHeading(int column) {
        return !header.cell(column).isEmpty();
    }

    private void warn(long row, String template, Object... arguments) {
        grid.warnings.add(grid.place(row) + ": " + Numbers.fill(template, arguments));
    }
}
