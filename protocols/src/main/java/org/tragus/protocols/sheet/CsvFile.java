package org.tragus.protocols.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.TextFile;

/** Splits a text file into cells, with the separator under which it has the wanted header. */
final class CsvFile {
    private static final int SAMPLED_LINES = 50;
    private static final BitSet NO_NUMBERS = new BitSet();

    /** {@link TextFile} refuses text that holds this character, so it splits nothing. */
    private static final char NO_SEPARATOR = '\0';

    private static final class MalformedCsvException extends BadInputException {
        MalformedCsvException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    private final String name;
    private final String text;
    private final int[] lineStarts;

    /** How many fields each line of the latest grid has, empty ones at its end included. */
    private final List<Integer> widths = new ArrayList<>();

    private CsvFile(String name, String text) {
        this.name = name;
        this.text = text;
        lineStarts = IntStream.range(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
    }

    static Optional<Grid> read(TableName table, Predicate<List<String>> isHeader) {
        BadInputException.require(
                table.sheet().isEmpty(), "{}: this is a text file, so it has no sheets", table.file());
        List<String> warnings = new ArrayList<>();
        String text = TextFile.read(table.file(), Grid.MAX_BYTES, table.encoding(), warnings::add);
        Optional<Grid> grid = new CsvFile(table.file().toString(), text).find(isHeader);
        grid.ifPresent(found -> found.warnings.addAll(0, warnings));
        return grid;
    }

    /**
     * Lists the separators, the likeliest first. A decimal comma is in some lines, but the separator is in nearly all.
     * In a tie, the comma comes after the semicolon and the tab.
     */
    static List<Character> separators(String text) {
        List<String> first = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLED_LINES)
                .toList();
        return Stream.of(';', '\t', ',', '|')
                .sorted(Comparator.comparingLong(separator -> -first.stream()
                        .filter(line -> line.indexOf(separator) >= 0)
                        .count()))
                .toList();
    }

    static CsvReader<CsvRecord> reader(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != ' ')
                .ofCsvRecord(text);
    }

    private Optional<Grid> find(Predicate<List<String>> isHeader) {
        // R's write.table separates with spaces by default, and quotes the headings.
        boolean spaceSeparated = text.startsWith("\"") && sourceLines(1, 1).contains("\" \"");
        char likeliest = spaceSeparated ? ' ' : separators(text).get(0);
        List<BadInputException> failures = new ArrayList<>();
        for (char separator : Stream.concat(separators(text).stream(), spaceSeparated ? Stream.of(' ') : Stream.empty())
                .toList()) {
            Grid grid;
            try {
                grid = split(separator);
            } catch (MalformedCsvException e) {
                // Quotes that are in order under one separator are out of place under another.
                if (separator == likeliest) {
                    failures.add(e);
                }
                continue;
            }
            OptionalInt header = grid.findHeader(isHeader);
            if (header.isPresent()) {
                return Optional.of(aligned(grid, header.getAsInt(), separator));
            }
        }
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        return Optional.empty();
    }

    /** Accounts for rows that are longer than the header, as row names or decimal commas, or else refuses them. */
    private Grid aligned(Grid grid, int at, char separator) {
        Sheet.Line header = grid.lines.get(at);
        int width = widths.get(at);
        List<Sheet.Line> rows = grid.lines.subList(at + 1, grid.lines.size());
        if (hasRowNames(grid, at, separator)) {
            List<String> shifted =
                    Stream.concat(Stream.of(""), header.cells().stream()).toList();
            grid.lines.set(at, Sheet.Line.of(header.number(), shifted, NO_NUMBERS));
            return grid;
        }
        Optional<Sheet.Line> longer = rows.stream()
                // A note beside the table is allowed: a spreadsheet pads the header to its width, and in a typed file
                // an empty cell sets it apart.
                .filter(row -> row.cells().size() > width && !row.cell(width).isEmpty())
                .findFirst();
        if (width == 1 && longer.isPresent() && separator == ',') {
            Grid whole = split(NO_SEPARATOR);
            whole.warnings.add(grid.place(longer.get().number())
                    + ": the header has one column, so the comma in this row is read as part of its value");
            return whole;
        }
        if (longer.isPresent()
                && separator != ','
                && widths.stream().skip(at + 1L).allMatch(cells -> cells == width + 1)) {
            throw new BadInputException(
                    grid.place(longer.get().number()) + ": this row has " + (width + 1) + " cells, and the header "
                            + width
                            + "; every row has one more, as when R writes row names, so write the table with row.names = FALSE, or add the missing heading");
        }
        if (longer.isPresent()) {
            throw new BadInputException(grid.place(longer.get().number()) + ": this row has "
                    + longer.get().cells().size() + " cells, and the header " + width
                    + "; a cell that holds the separator needs quotes, and R needs row.names = FALSE");
        }
        return text.indexOf(separator) < 0 ? split(NO_SEPARATOR) : grid;
    }

    /** R's write.table begins each row with its name, and leaves no room for that in the header. */
    private boolean hasRowNames(Grid grid, int at, char separator) {
        List<Sheet.Line> rows = grid.lines.subList(at + 1, grid.lines.size());
        if (rows.isEmpty() || !widths.stream().skip(at + 1L).allMatch(width -> width == widths.get(at) + 1)) {
            return false;
        }
        boolean quoted =
                grid.lines.stream().skip(at).allMatch(line -> text.charAt(lineStarts[(int) line.number() - 1]) == '"');
        boolean numbered = IntStream.range(0, rows.size())
                .allMatch(row -> rows.get(row).cell(0).equals(String.valueOf(row + 1)));
        // A mere separator at the end of each row also makes the rows longer.
        return rows.stream().anyMatch(row -> row.cells().size() > widths.get(at))
                && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
                && (quoted || (numbered && separator != ','));
    }

    private Grid split(char separator) {
        Grid grid = new Grid(name, separator == NO_SEPARATOR ? Grid.NO_SEPARATOR : String.valueOf(separator));
        widths.clear();
        try (CsvReader<CsvRecord> reader = reader(text, separator)) {
            for (CsvRecord row : reader) {
                row.getFields().forEach(cell -> checkQuotes(grid, row, cell, separator));
                Sheet.Line line = Sheet.Line.of(
                        row.getStartingLineNumber(),
                        row.getFields().stream().map(CellValues::trimmed).toList(),
                        NO_NUMBERS);
                if (!line.cells().isEmpty()) {
                    grid.add(line);
                    widths.add(row.getFieldCount());
                }
            }
        } catch (CsvParseException | IOException e) {
            long line = grid.lines.isEmpty()
                    ? 1
                    : grid.lines.get(grid.lines.size() - 1).number() + 1;
            throw new MalformedCsvException(
                    grid.place(line) + ": this cannot be read as CSV: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
        return grid;
    }

    /** A stray quotation mark swallows the rows after it, which looks like a cell of several lines. */
    private void checkQuotes(Grid grid, CsvRecord row, String cell, char separator) {
        if (cell.indexOf('\n') < 0 || cell.strip().indexOf('\n') < 0) {
            return;
        }
        long first = row.getStartingLineNumber();
        long breaks = row.getFields().stream()
                .flatMapToInt(String::chars)
                .filter(character -> character == '\n')
                .count();
        boolean closed = sourceLines(first, first + breaks).contains('"' + cell.replace("\"", "\"\"") + '"');
        BadInputException.require(closed, "{}: a quotation mark seems not to be closed", grid.place(first));
        if (cell.indexOf(separator) >= 0 && grid.warnings.isEmpty()) {
            grid.warnings.add(grid.place(first) + ": quotation marks join this line and the next into one row");
        }
    }

    private String sourceLines(long first, long last) {
        return text.substring(
                lineStarts[(int) first - 1], last < lineStarts.length ? lineStarts[(int) last] : text.length());
    }
}
