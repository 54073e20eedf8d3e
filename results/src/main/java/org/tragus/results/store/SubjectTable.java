package org.tragus.results.store;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.table.Sheet;
import org.tragus.stimuli.input.BadInputException;

/** Reads a lab's table of subjects: a column of IDs, and any others as attributes. */
public final class SubjectTable {
    private static final List<String> ID_COLUMNS =
            List.of("subject", "subject-id", "subjectid", "id", "participant", "participant-id", "listener", "code");
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*(?:[(\\[]\\s*(.+?)\\s*[)\\]]|[ _](mm|cm|deg))");
    private static final Pattern AMOUNT =
            Pattern.compile("([+-]?\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d{1,2})?)\\s*(\\p{L}*)");

    private SubjectTable() {}

    /** Attributes are named as {@link Sheet#key}s. A unit in a heading goes with each number, and paths become absolute. */
    public static Map<String, Map<String, String>> read(Path file, Consumer<String> warnings) {
        Sheet sheet = Sheet.read(
                file,
                keys -> keys.stream().anyMatch(ID_COLUMNS::contains),
                "a column named subject, id or participant");
        int idColumn = ID_COLUMNS.stream()
                .flatMapToInt(name -> sheet.find(name).stream())
                .findFirst()
                .orElseThrow();
        Map<String, Map<String, String>> subjects = new LinkedHashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            String id = line.cell(idColumn);
            BadInputException.require(
                    !id.isEmpty() && id.lines().count() == 1, "{}: this row has no ID of one line", sheet.place(line));
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int column = 0; column < line.cells().size(); column++) {
                if (column != idColumn && !line.cell(column).isEmpty()) {
                    put(attributes, sheet, line, column, warnings);
                }
            }
            BadInputException.require(
                    subjects.put(id, attributes) == null, "{}: the subject {} is there twice", sheet.place(line), id);
        }
        BadInputException.require(!subjects.isEmpty(), "{}: there are no rows under the header", file);
        return subjects;
    }

    private static void put(
            Map<String, String> attributes, Sheet sheet, Sheet.Line line, int column, Consumer<String> warnings) {
        String heading = sheet.header().get(column);
        BadInputException.require(
                !heading.isEmpty(), "{}: column {} has a value but no heading", sheet.place(line), column + 1);
        Matcher headed = WITH_UNIT.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKC));
        Optional<Unit> unit = headed.matches()
                ? Unit.of(Objects.requireNonNullElse(headed.group(2), headed.group(3)))
                : Optional.empty();
        String value = line.cell(column);
        Matcher amount = AMOUNT.matcher(Normalizer.normalize(value, Normalizer.Form.NFKC));
        if (amount.matches() && Unit.of(amount.group(2)).isPresent()) {
            value = (amount.group(1).replace(',', '.') + " "
                            + (amount.group(2).isEmpty()
                                    ? unit.map(Unit::symbol).orElse("")
                                    : amount.group(2)))
                    .strip();
        } else {
            value = located(
                    value,
                    sheet.file(),
                    missing -> warnings.accept(sheet.place(line) + ": there is no file " + missing));
        }
        attributes.put(Sheet.key(unit.isPresent() ? headed.group(1) : heading), value);
    }

    private static String located(String value, Path table, Consumer<Path> missing) {
        try {
            Path path = table.toAbsolutePath()
                    .resolveSibling(value.replace('\\', '/'))
                    .normalize();
            boolean named = value.matches("(?i).*\\.(sofa|wav)");
            if (named && !Files.exists(path)) {
                missing.accept(path);
            }
            return named || (value.matches(".*\\p{L}.*") && Files.isDirectory(path)) ? path.toString() : value;
        } catch (InvalidPathException notAPath) {
            return value;
        }
    }
}
