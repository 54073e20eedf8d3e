package org.tragus.results.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.stimuli.input.BadInputException;

/** A table that a user gave: its header, and the rows under it that are not blank. */
public record Sheet(Path file, List<String> header, List<Sheet.Line> lines) {
    private static final int MOST_TITLE_ROWS = 20;

    /** {@code number} is the line of the file, or the row of the sheet. */
    public record Line(long number, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /**
     * Reads CSV with any usual separator and encoding, or the first sheet of an xlsx file.
     *
     * @param isHeader tells the header from any title above it, by its cells as {@link #key}s
     * @param wanted what the header must have, for the message when there is none
     */
    public static Sheet read(Path file, Predicate<List<String>> isHeader, String wanted) {
        for (Supplier<List<Line>> reading : SheetFile.readings(file)) {
            List<Line> lines = reading.get();
            for (int at = 0; at < Math.min(MOST_TITLE_ROWS, lines.size()); at++) {
                if (isHeader.test(lines.get(at).cells().stream().map(Sheet::key).toList())) {
                    return checked(file, lines.get(at), lines.subList(at + 1, lines.size()));
                }
            }
        }
        throw new BadInputException(file + ": no header row has " + wanted);
    }

    public static Sheet read(Path file, List<String> columns) {
        return read(
                file,
                keys -> keys.containsAll(columns.stream().map(Sheet::key).toList()),
                "the column(s) " + String.join(", ", columns));
    }

    /** A column's name without regard to letter case, or to spaces, underscores and hyphens between its words. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_-]+", "-");
    }

    public OptionalInt find(String name) {
        return IntStream.range(0, header.size())
                .filter(column -> key(header.get(column)).equals(key(name)))
                .findFirst();
    }

    public int column(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException(
                        file + " has no column \"" + name + "\"; its columns are " + String.join(", ", header)));
    }

    /** The cell as a number, with a decimal point or comma. */
    public double number(Line line, int column) {
        String text = line.cell(column).replace('\u2212', '-').replace(',', '.').replaceAll("\\s*\u00b0$", "");
        BadInputException.require(
                text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?"),
                "{}: {} is \"{}\", which is not a number",
                place(line),
                header.get(column),
                line.cell(column));
        return Double.parseDouble(text);
    }

    public String place(Line line) {
        return file + ":" + line.number();
    }

    private static Sheet checked(Path file, Line header, List<Line> below) {
        Set<String> seen = new HashSet<>();
        header.cells().stream()
                .filter(name -> !name.isEmpty())
                .forEach(name -> BadInputException.require(
                        seen.add(key(name)), "{}:{}: the column \"{}\" is there twice", file, header.number(), name));
        // Tables that were joined end to end repeat their header, and a spreadsheet may end with its sums.
        List<Line> lines = below.stream()
                .filter(line -> !line.cells().equals(header.cells()))
                .filter(line -> !(line.equals(below.get(below.size() - 1))
                        && line.cell(0).matches("(?i)(total|sum):?")))
                .toList();
        lines.forEach(line -> BadInputException.require(
                line.cells().size() <= header.cells().size(),
                "{}:{}: this row has {} cells, and the header {}; a cell that holds the separator needs quotes",
                file,
                line.number(),
                line.cells().size(),
                header.cells().size()));
        return new Sheet(file, header.cells(), lines);
    }
}
