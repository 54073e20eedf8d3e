package org.tragus.protocols.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tragus.stimuli.input.BadInputException;

/** The rows of a text file or a worksheet that are not blank, before the table in them is found. Its reader fills it in. */
final class Grid {
    static final int MAX_BYTES = 40_000_000;
    static final int MAX_ROWS = 300_000;
    static final int MAX_COLUMNS = 16_384;
    static final int MAX_CELLS = 20_000_000;
    private static final int MAX_TITLE_ROWS = 100;

    /** The separator of a worksheet, which is only used to show its rows. */
    static final String WORKSHEET = " | ";

    /** The separator of a text file with one column. */
    static final String NO_SEPARATOR = "";

    /** Rows count from 1, and columns from 0. */
    record Address(long row, int column) {
        @Override
        public String toString() {
            return letters(column) + row;
        }
    }

    record Range(Address first, Address last) {}

    final String name;
    final String separator;
    final List<Sheet.Line> lines = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<Range> merged = new ArrayList<>();
    final Set<Address> uncalculated = new HashSet<>();
    final Set<Address> percentages = new HashSet<>();

    /** How the cells are shown whose format adds zeros after their last decimal. */
    final Map<Address, String> zeroPadded = new HashMap<>();

    final Set<Long> hiddenRows = new HashSet<>();
    final BitSet hiddenColumns = new BitSet();
    private long cells;

    Grid(String name, String separator) {
        this.name = name;
        this.separator = separator;
    }

    void add(Sheet.Line line) {
        if (!line.cells().isEmpty()) {
            BadInputException.require(lines.size() < MAX_ROWS, "{}: more than the limit of {} rows", name, MAX_ROWS);
            requireColumn(line.cells().size() - 1);
            count(line.cells().size());
            lines.add(line);
        }
    }

    void requireColumn(int column) {
        BadInputException.require(column < MAX_COLUMNS, "{}: more than the limit of {} columns", name, MAX_COLUMNS);
    }

    void count(long moreCells) {
        cells += moreCells;
        BadInputException.require(cells <= MAX_CELLS, "{}: more than the limit of {} cells", name, MAX_CELLS);
    }

    /** The index of the first line whose cells, as {@link Sheet#key}s, pass the test. */
    OptionalInt findHeader(Predicate<List<String>> isHeader) {
        return IntStream.range(0, Math.min(MAX_TITLE_ROWS, lines.size()))
                .filter(at -> isHeader.test(
                        lines.get(at).cells().stream().map(Sheet::key).toList()))
                .findFirst();
    }

    String place(long row) {
        return name + ":" + row;
    }

    /** A column as its user knows it: by its letters in a worksheet, and by its number in a text file. */
    String columnName(int column) {
        return "column " + (separator.equals(WORKSHEET) ? letters(column) : String.valueOf(column + 1));
    }

    String uncalculatedMessage(Address cell) {
        return place(cell.row()) + ": the formula in " + cell
                + " has no stored result, because a script wrote the file;"
                + " open it in a spreadsheet program, let that calculate, and save it";
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
