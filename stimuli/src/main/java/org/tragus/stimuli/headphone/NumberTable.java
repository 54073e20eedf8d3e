package org.tragus.stimuli.headphone;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tragus.stimuli.input.BadInputException;

/**
 * The rows of numbers in a text that a measuring program or a spreadsheet wrote, and the headings above them. Unlike a
 * table of conditions, it may have no header, a header inside a comment, and spaces between its columns.
 */
final class NumberTable {
    static final Pattern FREQUENCY = Pattern.compile("fr[e\u00e9][qck].*|f|f ?[(\\[/_ ] ?k?hz.*|[(\\[]?k?hz[)\\]]?");

    private static final int MAX_ROWS = 300_000;
    private static final int MAX_LINE_LENGTH = 10_000;
    private static final int MAX_HEADING_LINES = 1000;

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SPACES_BEFORE_NAME = Pattern.compile("\\s++(?![(\\[])");

    /** A comma comes last, since it may also be the decimal mark. */
    private static final List<Pattern> SEPARATORS = List.of(
            Pattern.compile(";"),
            Pattern.compile("\\t"),
            Pattern.compile("\\|"),
            Pattern.compile(", +"),
            SPACES,
            Pattern.compile(","));

    private static final Pattern GROUPED_BY_SPACE = Pattern.compile("\\d{1,3} \\d{3}([.,]\\d*)?");
    private static final Pattern NUMERIC = Pattern.compile("[-+]?[.,]?\\d[\\d.,]{0,40}(e[-+]?\\d{1,3})?");
    private static final Pattern MISSING = Pattern.compile("|\\?|-|nan?|#?n/a|null|-inf(inity)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** A spreadsheet's error, such as #DIV/0!, and an empty first cell do not begin a comment. */
    private static final Pattern COMMENT = Pattern.compile("\\s*(\\*|#(?!N/A|[A-Z/0]+[!?])|%|//|;(?!\\s*[-\\d]))");

    private static final Pattern QUOTED_COMMA = Pattern.compile("\"([-+]?\\d[\\d.]*),([\\d.]+)\"");

    /** Stands for a comma inside quotes while a line is split. */
    private static final String KEPT_COMMA = "\u0001";

    /** {@code line} counts from 1. */
    record Row(int line, List<String> cells) {}

    private final Path file;
    private final List<String> headings;
    private final List<Row> rows = new ArrayList<>();
    private final char decimalMark;

    NumberTable(Path file, String text, Consumer<String> warnings) {
        this.file = file;
        List<String> lines =
                text.lines().limit(MAX_ROWS + MAX_HEADING_LINES + 1L).toList();
        BadInputException.require(
                lines.size() <= MAX_ROWS + MAX_HEADING_LINES,
                "{}: it has more than the limit of {} rows",
                file,
                MAX_ROWS);
        for (int i = 0; i < lines.size(); i++) {
            BadInputException.require(
                    lines.get(i).length() <= MAX_LINE_LENGTH,
                    "{}:{}: the line is longer than the limit of {} characters",
                    file,
                    i + 1,
                    MAX_LINE_LENGTH);
        }
        int first = IntStream.range(0, Math.min(lines.size(), MAX_HEADING_LINES))
                .filter(i -> separator(lines.get(i)).isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                file
                                        + ": this is neither a sound file, nor an equalizer's settings, nor a table of frequencies and levels"));
        Pattern separator = separator(lines.get(first)).orElseThrow();
        headings = headings(lines.subList(0, first), separator, warnings);
        // A first row that has a faulty cell must not be mistaken for a title.
        while (!headings.isEmpty()
                && first > 0
                && !COMMENT.matcher(lines.get(first - 1)).lookingAt()
                && cells(lines.get(first - 1), separator).stream().anyMatch(NumberTable::isNumber)
                && cells(lines.get(first - 1), separator).stream().noneMatch(FREQUENCY.asMatchPredicate())) {
            first--;
        }
        int footer = 0;
        for (int i = first; i < lines.size(); i++) {
            List<String> cells = cells(lines.get(i), separator);
            if (COMMENT.matcher(lines.get(i)).lookingAt()
                    || cells.stream().allMatch(String::isEmpty)
                    || cells.equals(headings)) {
                continue;
            }
            if (!isRow(cells)) {
                footer = footer == 0 ? i + 1 : footer;
            } else {
                BadInputException.require(
                        footer == 0, "{}:{}: this line lies among the rows, and is not a row of numbers", file, footer);
                rows.add(new Row(i + 1, cells));
            }
        }
        BadInputException.require(rows.size() <= MAX_ROWS, "{}: it has more than the limit of {} rows", file, MAX_ROWS);
        if (footer > 0) {
            warnings.accept(file + ":" + footer + ": the text from this line on is no row of numbers, and is left out");
        }
        decimalMark = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> (cell.contains(".") || cell.contains(","))
                        && isNumber(cell)
                        && !GROUPED.matcher(cell).matches())
                .map(cell -> cell.charAt(Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','))))
                .findFirst()
                .orElse(' ');
    }

    /** Returns the headings in lower case, or none if no line above the rows names a frequency. */
    List<String> headings() {
        return headings;
    }

    List<Row> rows() {
        return rows;
    }

    /** Returns the cell's number, or NaN if it is marked as missing. */
    double number(Row row, int column) {
        String cell = column < row.cells().size() ? row.cells().get(column) : "";
        if (MISSING.matcher(cell).matches()) {
            return Double.NaN;
        }
        String grouping = decimalMark == ',' ? "." : ",";
        String plain = decimalMark != ' '
                        && cell.contains(grouping)
                        && cell.matches("[1-9]\\d{0,2}[" + grouping + "]\\d{3}([" + decimalMark + "]\\d*)?")
                ? cell.replace(grouping, "")
                : cell;
        BadInputException.require(
                isNumber(plain)
                        && plain.replace(',', '.').indexOf('.')
                                == plain.replace(',', '.').lastIndexOf('.'),
                "{}:{}: \"{}\" is not a number",
                file,
                row.line(),
                cell);
        return Double.parseDouble(plain.replace(',', '.'));
    }

    private List<String> headings(List<String> above, Pattern separator, Consumer<String> warnings) {
        List<String> candidates = above.stream()
                .filter(line -> line.codePoints().anyMatch(Character::isLetter))
                .toList();
        List<String> found = List.of();
        // The last line may hold only units, under a line of names.
        for (String line : candidates.subList(Math.max(0, candidates.size() - 2), candidates.size())) {
            List<String> names = names(
                    COMMENT.matcher(line).lookingAt() ? COMMENT.matcher(line).replaceFirst("") : line, separator);
            if (names.size() >= 2 && !line.contains(":") && names.stream().anyMatch(FREQUENCY.asMatchPredicate())) {
                List<String> upper = found;
                found = upper.size() != names.size()
                        ? names
                        : IntStream.range(0, names.size())
                                .mapToObj(i -> upper.get(i) + " " + names.get(i))
                                .toList();
            }
        }
        if (found.isEmpty()
                && !candidates.isEmpty()
                && !COMMENT.matcher(candidates.get(candidates.size() - 1)).lookingAt()) {
            warnings.accept(
                    file + ": no heading names a frequency, so the first column is taken as Hz and the second as dB");
        }
        return found;
    }

    /** A comment may separate its headings otherwise than the rows do. A unit belongs to the name before it. */
    private static List<String> names(String line, Pattern separator) {
        Pattern used = separator.equals(SPACES) || !separator.matcher(line).find()
                ? SEPARATORS.stream()
                        .filter(other ->
                                !other.equals(SPACES) && other.matcher(line).find())
                        .findFirst()
                        .orElse(SPACES_BEFORE_NAME)
                : separator;
        return cells(used.equals(SPACES_BEFORE_NAME) ? line.strip() : line, used);
    }

    private static Optional<Pattern> separator(String line) {
        if (COMMENT.matcher(line).lookingAt()) {
            return Optional.empty();
        }
        return SEPARATORS.stream()
                .filter(separator -> {
                    List<String> cells = cells(line, separator);
                    boolean allValues = cells.stream().allMatch(NumberTable::isValue);
                    boolean twoNumbers =
                            cells.stream().filter(NumberTable::isNumber).count() >= 2;
                    return cells.size() >= 2
                            && isRow(cells)
                            && (allValues || (twoNumbers && !separator.equals(SPACES)));
                })
                .findFirst();
    }

    /** A row begins with a number, holds only numbers and gaps, or has two numbers beside its labels. */
    private static boolean isRow(List<String> cells) {
        return isNumber(cells.get(0))
                || (cells.stream().allMatch(NumberTable::isValue)
                        && cells.stream().anyMatch(NumberTable::isNumber))
                || cells.stream().filter(NumberTable::isNumber).count() >= 2;
    }

    private static boolean isNumber(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    private static boolean isValue(String cell) {
        return isNumber(cell) || MISSING.matcher(cell).matches();
    }

    private static List<String> cells(String line, Pattern separator) {
        String plain = Normalizer.normalize(line, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .toLowerCase(Locale.ROOT);
        if (plain.contains("\"")) {
            plain = QUOTED_COMMA
                    .matcher(plain)
                    .replaceAll("$1" + KEPT_COMMA + "$2")
                    .replace("\"", "");
        }
        List<String> cells = new ArrayList<>();
        for (String cell : separator.split(separator.equals(SPACES) ? plain.strip() : plain, -1)) {
            String text = cell.replace(KEPT_COMMA, ",").strip();
            cells.add(GROUPED_BY_SPACE.matcher(text).matches() ? text.replace(" ", "") : text);
        }
        return cells;
    }
}
