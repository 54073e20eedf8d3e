package org.tragus.stimuli.headphone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Reads levels against frequency, as AutoEq, REW and measuring rigs export them. */
final class ResponseTable {
    private static final double MAX_LEVEL_DB = 250;

    private static final String LEFT = "(.*[^a-z])?(l|left)([^a-z].*)?";
    private static final String RIGHT = "(.*[^a-z])?(r|right)([^a-z].*)?";
    private static final String EQUALIZATION = "(equali[sz]ation|eq|filter|correction)( ?[(\\[]?db[)\\]]?)?";

    /** These columns hold no measured level. The last names are those of AutoEq's results. */
    private static final String NOT_MEASURED = "|.*(phase|deg|delay|thd|distortion).*|unnamed.*|index|" + EQUALIZATION
            + "|error.*|target.*|equalized.*|parametric.eq|fixed.band.eq";

    private static final String NOT_DECIBELS = ".*(ohm|impedance|linear|[(\\[](pa|m?v|%)[)\\]]).*|re(al)?|im(ag.*)?";

    private record Point(int line, double frequencyHz, double levelDb) {}

    private final Path file;
    private final NumberTable table;
    private final Consumer<String> warnings;
    private final List<Integer> frequencies;
    private final int frequencyColumn;

    ResponseTable(Path file, String text, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
        table = new NumberTable(file, text, warnings);
        frequencies = columns(NumberTable.FREQUENCY.pattern());
        BadInputException.require(
                frequencies.stream().skip(1).allMatch(column -> hasSameNumbers(column, frequencies.get(0))),
                "{}: it has several columns of frequencies that differ; keep one for all levels",
                file);
        frequencyColumn = frequencies.isEmpty() ? 0 : frequencies.get(0);
        int width = table.headings().isEmpty() ? 3 : table.headings().size();
        for (NumberTable.Row row : table.rows()) {
            BadInputException.require(
                    row.cells().stream().skip(width).allMatch(String::isEmpty),
                    "{}:{}: the row has more than {} cells; give each column a heading, and separate columns by"
                            + " semicolons or tabs if decimals follow a comma",
                    file,
                    row.line(),
                    width);
        }
    }

    /** Whether the table's only levels are the gains of a filter. */
    boolean holdsOnlyFilter() {
        return !columns(EQUALIZATION).isEmpty() && measuredColumns().isEmpty();
    }

    /** Returns the measured response: one curve for both ears, or the left and the right curve. */
    List<LevelCurve> measured() {
        BadInputException.require(
                !holdsOnlyFilter(), "{} is a finished filter, not a measurement; inverting it would undo it", file);
        if (table.headings().isEmpty()) {
            if (table.rows().stream()
                    .anyMatch(
                            row -> row.cells().size() > 2 && !row.cells().get(2).isEmpty())) {
                warnings.accept(file + ": the third column is taken as phase, and is not used; if it is the right ear,"
                        + " add the headings frequency, left and right");
            }
            return List.of(measuredCurve(1));
        }
        List<Integer> candidates = measuredColumns();
        List<Integer> used = choose(candidates);
        List<String> unused = IntStream.range(0, table.headings().size())
                .filter(column -> !frequencies.contains(column) && !used.contains(column))
                .mapToObj(table.headings()::get)
                .filter(heading -> !heading.isEmpty() && !heading.contains("phase"))
                .toList();
        if (!unused.isEmpty()) {
            warnings.accept(Numbers.fill(
                    "{}: the measurement is taken from {}, and these columns are not used: {}{}",
                    file,
                    headings(used),
                    String.join(", ", unused),
                    columns(EQUALIZATION).isEmpty()
                            ? ""
                            : "; to apply its equalization instead, give the file as a filter"));
        }
        return used.stream().map(this::measuredCurve).toList();
    }

    /** Returns the gains of a filter, which serve both ears. */
    LevelCurve equalization() {
        List<Integer> named = columns(EQUALIZATION);
        List<Integer> found = named.isEmpty() ? columns("gain.*") : named;
        BadInputException.require(
                found.size() == 1,
                "{}: a table is a filter only if one column is headed equalization or gain; give a frequency response as a measurement",
                file);
        if (table.headings().stream().filter(heading -> !heading.isEmpty()).count() > 2) {
            warnings.accept(
                    file + ": the filter is taken from " + headings(found) + ", and the other columns are not used");
        }
        return curve(found.get(0));
    }

    private boolean hasSameNumbers(int column, int other) {
        return table.rows().stream()
                .allMatch(row -> Double.compare(table.number(row, column), table.number(row, other)) == 0);
    }

    private List<Integer> measuredColumns() {
        return columns(".*").stream()
                .filter(column -> column != frequencyColumn && !frequencies.contains(column))
                .filter(column -> !table.headings().get(column).matches(NOT_MEASURED + "|" + NOT_DECIBELS))
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> column < row.cells().size()
                                && row.cells().get(column).matches("[-+.,]*\\d.*")))
                .toList();
    }

    private List<Integer> choose(List<Integer> candidates) {
        BadInputException.require(
                !candidates.isEmpty(),
                "{}: no column holds measured levels in dB; the headings are {}",
                file,
                String.join(", ", table.headings()));
        List<Integer> left = columns(LEFT).stream().filter(candidates::contains).toList();
        List<Integer> right =
                columns(RIGHT).stream().filter(candidates::contains).toList();
        if (left.size() == 1 && right.size() == 1 && !left.equals(right)) {
            return List.of(left.get(0), right.get(0));
        }
        // An analyzer exports each of its channels as a column of frequencies and a column of levels.
        if (frequencies.size() == 2
                && candidates.equals(
                        frequencies.stream().map(column -> column + 1).toList())
                && table.headings()
                        .get(candidates.get(0))
                        .equals(table.headings().get(candidates.get(1)))) {
            warnings.accept(
                    file
                            + ": the first of its two curves is taken as the left ear and the second as the right; head the levels left and right to say which is which");
            return candidates;
        }
        List<Integer> found = candidates.size() == 1
                ? candidates
                : columns("raw").stream().filter(candidates::contains).toList();
        BadInputException.require(
                found.size() == 1,
                "{}: the levels could be in any of {}; head one column raw, or two left and right",
                file,
                headings(candidates));
        return found;
    }

    private LevelCurve measuredCurve(int column) {
        LevelCurve curve = curve(column);
        String range =
                Numbers.fill("{}: the levels reach from {} Hz to {} Hz", file, curve.lowestHz(), curve.highestHz());
        BadInputException.require(
                curve.lowestHz() <= 250 && curve.highestHz() >= 2000,
                "{}, and a measurement must cover 250 Hz to 2 kHz",
                range);
        if (curve.lowestHz() > 100 || curve.highestHz() < 16_000) {
            warnings.accept(range + ", and are held constant beyond");
        }
        if (IntStream.range(0, curve.levelsDb().length)
                        .allMatch(i -> curve.levelsDb()[i] > 0 && curve.levelsDb()[i] < 5)
                && (table.headings().isEmpty() || !table.headings().get(column).matches(".*(db|spl|raw).*"))) {
            warnings.accept(file + ": the levels are read as dB, though they look like linear magnitudes");
        }
        return curve;
    }

    private LevelCurve curve(int column) {
        double unitHz = columns(".*khz.*").contains(frequencyColumn) ? 1000 : 1;
        List<Point> points = new ArrayList<>();
        List<Integer> incomplete = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            Point point = new Point(row.line(), unitHz * table.number(row, frequencyColumn), table.number(row, column));
            if (Double.isNaN(point.frequencyHz()) || Double.isNaN(point.levelDb())) {
                incomplete.add(row.line());
            } else if (point.frequencyHz() != 0) {
                BadInputException.require(
                        point.frequencyHz() > 0
                                && point.frequencyHz() <= 1e6
                                && Math.abs(point.levelDb()) <= MAX_LEVEL_DB,
                        "{}:{}: a frequency lies between 0 and 1000 kHz, and a level within {} dB of zero",
                        file,
                        row.line(),
                        MAX_LEVEL_DB);
                points.add(point);
            }
        }
        BadInputException.require(
                points.size() >= 2, "{}: it needs at least two rows with a frequency and a level", file);
        if (!incomplete.isEmpty()) {
            warnings.accept(Numbers.fill(
                    "{}:{}: this row lacks a frequency or a level, and is left out ({} in all)",
                    file,
                    incomplete.get(0),
                    Numbers.count(incomplete.size(), "such row")));
        }
        sortOrRefuse(points);
        return new LevelCurve(
                points.stream().mapToDouble(Point::frequencyHz).toArray(),
                points.stream().mapToDouble(Point::levelDb).toArray());
    }

    /**
     * Puts the points in rising order. A break in the order means two measurements in one file, or misread thousands.
     */
    private void sortOrRefuse(List<Point> points) {
        boolean rising = points.get(1).frequencyHz() >= points.get(0).frequencyHz();
        for (int i = 1; i < points.size(); i++) {
            double step = points.get(i).frequencyHz() - points.get(i - 1).frequencyHz();
            BadInputException.require(
                    rising ? step > 0 : step < 0,
                    "{}:{}: {} Hz follows {} Hz; list each frequency once and in order, with no mark between thousands",
                    file,
                    points.get(i).line(),
                    points.get(i).frequencyHz(),
                    points.get(i - 1).frequencyHz());
        }
        if (!rising) {
            Collections.reverse(points);
        }
    }

    private List<Integer> columns(String form) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> table.headings().get(column).matches(form))
                .boxed()
                .toList();
    }

    private String headings(List<Integer> columns) {
        return columns.stream().map(table.headings()::get).collect(Collectors.joining("\" and \"", "\"", "\""));
    }
}
