package org.tragus.protocols.factor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.sheet.CellValues;
import org.tragus.protocols.sheet.Release010Sheet;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.protocols.sheet.TableName;
import org.tragus.protocols.yaml.Excerpt;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.protocols.yaml.YamlTree;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Turns the rows of a CSV file or a worksheet into the rows that a protocol could have written out. */
final class ConditionFile {
    private final Sheet sheet;
    private final Map<String, String> names;
    private final Problems problems;

    /** {@code names} are those that the block uses, by their {@link Sheet#key}s. */
    private ConditionFile(Sheet sheet, Map<String, String> names, Problems problems) {
        this.sheet = sheet;
        this.names = names;
        this.problems = problems;
    }

    /** Reads the file that a value names. Its header is the first row that holds a {@code used} name, and not a title. */
    static ValueType<YamlNode> rows(Set<String> used) {
        Map<String, String> names =
                used.stream().collect(Collectors.toMap(Sheet::key, name -> name, (first, second) -> first));
        return (node, scope) -> {
            Path name = InputFiles.PATH.read(node, scope);
            boolean old = scope.readAsRelease010();
            Sheet sheet = scope.files()
                    .load(
                            Sheet.class,
                            List.of(TableName.of(name).file()),
                            List.of(name, used),
                            () -> old ? Release010Sheet.read(name, isHeader(names)) : read(name, names));
            sheet.warnings().forEach(warning -> scope.problems().warn(node.location(), warning));
            ConditionFile table = new ConditionFile(sheet, names, scope.problems());
            YamlNode.Items rows = old ? table.rows(table.headedColumns()) : table.checkedRows();
            String misreading = old ? differenceFromToday(name, names, rows) : "";
            if (!misreading.isEmpty()) {
                scope.misreadInRelease010(node.location(), misreading);
            }
            return rows;
        };
    }

    /** Says in a sentence how the rows that release 0.1.0 read differ from today's. It is empty if they do not. */
    static String differenceFromToday(Path file, Map<String, String> names, YamlNode.Items old) {
        List<String> then = written(old);
        List<String> now;
        try {
            Problems problems = new Problems();
            now = written(problems.outcome(() -> new ConditionFile(read(file, names), names, problems).checkedRows()));
        } catch (BadInputException refusal) {
            return Numbers.fill(
                    "{} was read as {}, and is now refused: {}",
                    file,
                    Numbers.count(then.size(), "condition"),
                    String.valueOf(refusal.getMessage()).lines().findFirst().orElse(""));
        }
        if (then.size() != now.size()) {
            return Numbers.fill(
                    "{} was read as {}, but it has {}", file, Numbers.count(then.size(), "condition"), now.size());
        }
        return IntStream.range(0, then.size())
                .filter(row -> !then.get(row).equals(now.get(row)))
                .mapToObj(row -> Numbers.fill(
                        "in {}, condition {} was read as {}, but it is {}", file, row + 1, then.get(row), now.get(row)))
                .findFirst()
                .orElse("");
    }

    private static List<String> written(YamlNode.Items rows) {
        return rows.items().stream()
                .map(row -> row.written(YamlNode.Scalar::text))
                .toList();
    }

    private static Sheet read(Path name, Map<String, String> names) {
        return Sheet.readConditions(
                name, isHeader(names), "a name that the block uses, which are " + new TreeSet<>(names.values()));
    }

    private static Predicate<List<String>> isHeader(Map<String, String> names) {
        return keys -> keys.stream().map(Sheet::nameWithoutUnit).anyMatch(names::containsKey);
    }

    private YamlNode.Items checkedRows() {
        List<Integer> columns = new ArrayList<>();
        Map<String, Integer> byName = new HashMap<>();
        for (int column : headedColumns()) {
            if (isNote(column)) {
                problems.warn(
                        headingPlace(column),
                        "the column \"" + sheet.header().get(column) + "\" is taken for a note, and is left out");
                continue;
            }
            sheet.requireReadable(column);
            columns.add(column);
            if (byName.put(name(column), column) != null) {
                problems.warn(
                        headingPlace(column),
                        "an earlier column also gives \"" + name(column) + "\", and this one replaces it");
            }
        }
        YamlNode.Items rows = rows(columns);
        Problems.each(rows.items(), row -> checked((YamlNode.Mapping) row));
        return rows;
    }

    /** A cell that the block does not use may be empty. */
    private YamlNode checked(YamlNode.Mapping row) {
        for (YamlNode.Pair cell : row.pairs()) {
            String text = cell.value().written(YamlNode.Scalar::text);
            boolean used = names.containsValue(cell.key().text());
            if (CellValues.isError(text) && !used) {
                problems.warn(cell.value().location(), "this cell shows the error " + text);
            } else if (used && (text.isEmpty() || CellValues.isError(text))) {
                throw problems.fail(
                        cell.value().location(),
                        "the cell under \"" + Sheet.key(cell.key().text()) + "\" "
                                + (text.isEmpty() ? "is empty" : "shows the error " + text));
            }
        }
        return row;
    }

    /**
     * A column that the block does not use is a note if it is empty, if it stands apart and has gaps, or if its heading cannot
     * be a name. A heading such as "Duration (sec)" is more likely a used name with a wrong unit, which must be an error.
     */
    private boolean isNote(int column) {
        String name = name(column);
        if (names.containsKey(name) || names.containsKey(name.replaceFirst("-?[(\\[].*", ""))) {
            return false;
        }
        long filled = sheet.lines().stream()
                .filter(line -> !line.cell(column).isEmpty())
                .count();
        return filled == 0
                || !name.matches("[\\p{L}_][\\p{L}\\p{N}_-]*")
                || (filled < sheet.lines().size() && standsApart(column));
    }

    /** Whether a column without a heading lies between this one and every column that the block uses. */
    private boolean standsApart(int column) {
        return headedColumns().stream()
                .filter(other -> names.containsKey(name(other)))
                .allMatch(used -> sheet.header()
                        .subList(Math.min(used, column), Math.max(used, column))
                        .contains(""));
    }

    private List<Integer> headedColumns() {
        return IntStream.range(0, sheet.header().size())
                .filter(column -> !sheet.header().get(column).isEmpty())
                .boxed()
                .toList();
    }

    private YamlNode.Items rows(List<Integer> columns) {
        sheet.requireRows();
        List<Sheet.Line> lines = sheet.lines().stream()
                .filter(line ->
                        columns.stream().anyMatch(column -> !line.cell(column).isEmpty()))
                .toList();
        BadInputException.require(!lines.isEmpty(), "{}: there are only notes under the header", sheet.name());
        BadInputException.require(
                lines.size() <= Factors.MAX_CONDITIONS,
                "{}: it passes the limit of {} conditions",
                sheet.name(),
                Factors.MAX_CONDITIONS);
        Path folder = sheet.file().resolveSibling("");
        List<YamlNode.Scalar> keys = columns.stream()
                .map(column -> new YamlNode.Scalar(
                        names.getOrDefault(name(column), name(column)), headingPlace(column), folder))
                .toList();
        List<YamlNode> rows = Problems.each(lines, line -> {
            List<Location> places = places(line.number(), line.cells());
            List<YamlNode.Pair> cells = new ArrayList<>();
            for (int at = 0; at < columns.size(); at++) {
                int column = columns.get(at);
                String text = sheet.amount(line, column).orElse(line.cell(column));
                cells.add(new YamlNode.Pair(
                        keys.get(at), YamlTree.ofArgument(text, places.get(column), folder, problems)));
            }
            return new YamlNode.Mapping(List.copyOf(cells), places.get(0));
        });
        return new YamlNode.Items(rows, rows.get(0).location());
    }

    private String name(int column) {
        return Sheet.nameWithoutUnit(sheet.header().get(column));
    }

    private Location headingPlace(int column) {
        return places(sheet.headerLine(), sheet.header()).get(column);
    }

    /** The place of each cell of a row, with the row as it would be written to show under an error. */
    private List<Location> places(long row, List<String> cells) {
        String separator = sheet.separator();
        StringBuilder text = new StringBuilder();
        int[] offsets = new int[sheet.header().size()];
        for (int column = 0; column < offsets.length; column++) {
            String cell = column < cells.size() ? cells.get(column) : "";
            offsets[column] = text.append(column == 0 ? "" : separator).codePointCount(0, text.length());
            text.append(!separator.isEmpty() && cell.contains(separator) ? '"' + cell + '"' : cell);
        }
        String shown = text.toString();
        return IntStream.range(0, offsets.length)
                .mapToObj(column ->
                        new Location(sheet.name(), (int) row, column + 1).showing(new Excerpt(shown, offsets[column])))
                .toList();
    }
}
