package org.tragus.protocols.sheet;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.input.BadInputException;

/**
 * A table that a user gave: its header, and the rows under it that are not blank. A column whose heading is empty is not
 * part of it.
 *
 * @param file the file, without any {@link TableName} options
 * @param name what messages call the table
 * @param separator what stands between cells when a row is shown
 * @param faults by column, why its values cannot be read; this matters only if the column is used
 * @param warnings what was chosen, guessed or left out, which the caller must pass on to the user
 */
public record Sheet(
        Path file,
        String name,
        String separator,
        long headerLine,
        List<String> header,
        List<Sheet.Line> lines,
        Map<Integer, String> faults,
        List<String> warnings) {
    /** The keys of the headings under which subjects' IDs stand, the likeliest first. */
    public static final List<String> ID_COLUMNS =
            List.of("subject", "subject-id", "subjectid", "id", "participant", "participant-id", "listener", "code");

    private static final int MAX_HEADING_LENGTH = 500;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff0b-\\uff19]+");
    private static final Pattern DEGREES = Pattern.compile("\\s{0,9}(\u00b0|deg)$");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)[\\s-]*(?:[(\\[]\\s*(.+?)\\s*[)\\]]|[ _-](mm|cm|deg|ms|us|k?[Hh]z|d[Bb]))");
    private static final Pattern AMOUNT =
            Pattern.compile("([+-]?\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d{1,2})?)\\s*([\\p{L}\u00b0]*)");

    /** A table whose rows need no checks and draw no warnings. */
    public Sheet(Path file, long headerLine, List<String> header, List<Line> lines) {
        this(file, file.toString(), ",", headerLine, header, lines, Map.of(), List.of());
    }

    /**
     * One row of the table.
     *
     * @param number the line of the file, or the row of the worksheet
     * @param numbers the columns whose cells a workbook stores as numbers
     */
    public record Line(long number, List<String> cells, BitSet numbers) {
        /** Drops the empty cells at the end. */
        static Line of(long number, List<String> cells, BitSet numbers) {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return new Line(number, List.copyOf(cells.subList(0, width)), numbers);
        }

        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /**
     * Reads CSV with any usual separator and encoding, or a sheet of an xlsx or xlsm file.
     *
     * @param name the file, with any {@link TableName} options
     * @param isHeader tells the header from any title above it, by its cells as {@link #key}s
     * @param wanted what the header must have, for the message when there is none
     */
    public static Sheet read(Path name, Predicate<List<String>> isHeader, String wanted) {
        return read(name, isHeader, wanted, false);
    }

    /** Reads a table of conditions, in which a word such as "mean" may be a level, and numbers are never IDs. */
    public static Sheet readConditions(Path name, Predicate<List<String>> isHeader, String wanted) {
        return read(name, isHeader, wanted, true);
    }

    private static Sheet read(Path name, Predicate<List<String>> isHeader, String wanted, boolean conditions) {
        TableName table = TableName.of(name);
        boolean workbook = Workbook.isWorkbook(table.file());
        Grid grid = (workbook ? Workbook.read(table, isHeader) : CsvFile.read(table, isHeader))
                .orElseThrow(() -> new BadInputException(name + ": no header row has " + wanted));
        return TableFinder.find(table.file(), grid, grid.findHeader(isHeader).orElseThrow(), conditions);
    }

    public static Sheet read(Path name, List<String> columns) {
        return read(
                name,
                keys -> columns.stream()
                        .allMatch(column -> indexOf(column, keys).isPresent()),
                (columns.size() == 1 ? "the column " : "the columns ") + String.join(", ", columns));
    }

    /** A column's name without regard to letter case, or to spaces, underscores and hyphens between its words. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_-]+", "-");
    }

    /** Turns a heading such as "Head width (mm)" into the key head-width. */
    public static String nameWithoutUnit(String heading) {
        return key(matchHeadingWithUnit(heading).map(parts -> parts.group(1)).orElse(heading));
    }

    /**
     * Reads a cell as a number or a quantity with a decimal point. Without a unit of its own, it gets its heading's.
     */
    public Optional<String> amount(Line line, int column) {
        Matcher amount = AMOUNT.matcher(
                Normalizer.normalize(line.cell(column), Normalizer.Form.NFKC).replace('\u2212', '-'));
        Optional<Unit> own = amount.matches() ? Unit.of(amount.group(2)) : Optional.empty();
        return own.map(unit -> unit == Unit.NONE
                        ? matchHeadingWithUnit(header.get(column))
                                .flatMap(Sheet::unit)
                                .orElse(unit)
                        : unit)
                .map(unit -> (amount.group(1).replace(',', '.') + " " + unit.symbol()).strip());
    }

    /** Finds a column that is about to be used, and refuses it if its values cannot be read. */
    public OptionalInt find(String heading) {
        OptionalInt found = indexOf(heading, header);
        found.ifPresent(this::requireReadable);
        return found;
    }

    public int column(String heading) {
        return find(heading)
                .orElseThrow(() -> new BadInputException(
                        name + " has no column \"" + heading + "\"; its columns are " + String.join(", ", header)));
    }

    public void requireReadable(int column) {
        String fault = faults.get(column);
        if (fault != null) {
            throw new BadInputException(fault);
        }
    }

    /** The cell as a number, with a decimal point or comma. A unit that is only its number format is dropped. */
    public double number(Line line, int column) {
        String cell =
                line.numbers().get(column) ? line.cell(column).replaceFirst(" \\p{Alpha}.*", "") : line.cell(column);
        String plain =
                FULL_WIDTH.matcher(cell).replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
        String text =
                DEGREES.matcher(plain.replace('\u2212', '-').replace(',', '.')).replaceFirst("");
        BadInputException.require(
                NUMBER.matcher(text).matches(),
                "{}: {} is \"{}\", which is not a number",
                place(line),
                header.get(column),
                line.cell(column));
        return Double.parseDouble(text);
    }

    public String place(Line line) {
        return name + ":" + line.number();
    }

    /** The wanted name target_azimuth_deg also matches the headings "Target azimuth (deg)" and "Target azimuth". */
    private static OptionalInt indexOf(String wanted, List<String> headings) {
        OptionalInt exact = IntStream.range(0, headings.size())
                .filter(column -> key(headings.get(column)).equals(key(wanted)))
                .findFirst();
        Optional<Unit> unit = exact.isPresent()
                ? Optional.empty()
                : matchHeadingWithUnit(wanted).flatMap(Sheet::unit);
        return unit.isEmpty()
                ? exact
                : IntStream.range(0, headings.size())
                        .filter(column -> nameWithoutUnit(headings.get(column)).equals(nameWithoutUnit(wanted))
                                && matchHeadingWithUnit(headings.get(column))
                                                .flatMap(Sheet::unit)
                                                .orElse(Unit.DEGREES)
                                        == unit.get())
                        .findFirst();
    }

    private static Optional<Matcher> matchHeadingWithUnit(String heading) {
        return Optional.of(WITH_UNIT.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKC)))
                .filter(parts -> heading.length() <= MAX_HEADING_LENGTH
                        && parts.matches()
                        && unit(parts).isPresent());
    }

    private static Optional<Unit> unit(Matcher heading) {
        return Unit.of(Objects.requireNonNullElse(heading.group(2), heading.group(3)));
    }

    public void requireRows() {
        BadInputException.require(!lines.isEmpty(), "{}: there are no rows under the header", name);
    }
}
