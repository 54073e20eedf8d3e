package org.tragus.results.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tragus.protocols.sheet.CellValues;
import org.tragus.protocols.sheet.Labels;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.headphone.HeadphoneText;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** Reads a lab's table of subjects: a column of IDs, and any others as attributes. */
public final class SubjectTable {

    private SubjectTable() {}

    /** Attributes are named as {@link Sheet#key}s. A unit in a heading goes with each number, and paths become absolute. */
    public static Map<String, Map<String, String>> read(Path file, Consumer<String> warnings) {
        Sheet sheet = Sheet.read(
                file,
                keys -> keys.stream().anyMatch(Sheet.ID_COLUMNS::contains),
                "a column named subject, id or participant");
        sheet.requireRows();
        sheet.warnings().forEach(warnings);
        int idColumn = idColumn(sheet, warnings);
        Map<String, Map<String, String>> subjects = new LinkedHashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            String id = line.cell(idColumn);
            requireId(sheet, line, idColumn);
            BadInputException.require(
                    subjects.put(id, new LinkedHashMap<>()) == null,
                    "{}: the subject {} is there twice",
                    sheet.place(line),
                    id);
        }
        Labels.warnOfLookalikes(
                sheet.lines(),
                line -> line.cell(idColumn),
                (line, warning) -> warnings.accept(sheet.place(line) + ": the subjects " + warning));
        for (int column = 0; column < sheet.header().size(); column++) {
            String heading = sheet.header().get(column);
            // A list of subjects that was exported, edited and brought back has the column "sessions".
            if (column != idColumn && !heading.isEmpty() && !Sheet.key(heading).equals("sessions")) {
                putColumn(sheet, column, line -> requireNonNull(subjects.get(line.cell(idColumn))), warnings);
            }
        }
        return subjects;
    }

    private static void requireId(Sheet sheet, Sheet.Line line, int column) {
        String id = line.cell(column);
        String place = sheet.place(line);
        boolean units = line.cells().stream()
                .allMatch(cell -> cell.isEmpty()
                        || Unit.of(cell.replaceAll("[()\\[\\]]", "")).isPresent());
        BadInputException.require(
                !id.isEmpty() || !units,
                "{}: this row holds only units; put each in its heading, as in \"Head width (mm)\", and delete the row",
                place);
        BadInputException.require(
                !id.isEmpty(),
                "{}: the cell under \"{}\" is empty; give this row an ID, or delete it",
                place,
                sheet.header().get(column));
        BadInputException.require(id.lines().count() == 1, "{}: the ID has a line break in it", place);
        BadInputException.require(
                !CellValues.isError(id) && !id.equals("#N/A"), "{}: the ID is the error {}", place, id);
    }

    private static int idColumn(Sheet sheet, Consumer<String> warnings) {
        List<String> keys = sheet.header().stream().map(Sheet::key).toList();
        List<String> candidates =
                Sheet.ID_COLUMNS.stream().filter(keys::contains).toList();
        BadInputException.require(
                !candidates.isEmpty(), "{}: no column is named subject, id or participant", sheet.name());
        if (candidates.size() > 1) {
            warnings.accept(Numbers.fill(
                    "{}:{}: the IDs are taken from the column \"{}\", and \"{}\" is an attribute",
                    sheet.name(),
                    sheet.headerLine(),
                    candidates.get(0),
                    candidates.get(1)));
        }
        return sheet.column(candidates.get(0));
    }

    /** A cell that says that its value is missing, or that its formula failed, counts as an empty one. */
    private static void putColumn(
            Sheet sheet, int column, Function<Sheet.Line, Map<String, String>> attributes, Consumer<String> warnings) {
        sheet.requireReadable(column);
        String name = Sheet.nameWithoutUnit(sheet.header().get(column));
        boolean numeric = sheet.lines().stream()
                .anyMatch(line -> sheet.amount(line, column).isPresent());
        List<Sheet.Line> missing = new ArrayList<>();
        for (Sheet.Line line : sheet.lines()) {
            String cell = line.cell(column);
            if (cell.isEmpty()) {
                continue;
            }
            // The word none is a value even among numbers, since it switches a parameter off.
            if (CellValues.isMissing(cell)
                    || CellValues.isError(cell)
                    || (numeric && CellValues.isMissingNumber(cell) && !cell.equalsIgnoreCase("none"))) {
                missing.add(line);
                continue;
            }
            String value = sheet.amount(line, column)
                    .orElseGet(() -> located(
                            cell,
                            sheet.file().toAbsolutePath().resolveSibling(""),
                            path -> warnings.accept(sheet.place(line) + ": there is no file " + path)));
            String earlier = attributes.apply(line).put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                warnings.accept(Numbers.fill(
                        "{}: two columns give {}, and {} replaces {}", sheet.place(line), name, value, earlier));
            }
        }
        if (!missing.isEmpty()) {
            warnings.accept(Numbers.fill(
                    "{}: \"{}\" is read as a missing value, so {} is not set for {}",
                    sheet.place(missing.get(0)),
                    missing.get(0).cell(column),
                    name,
                    Numbers.count(missing.size(), "subject")));
        }
    }

    /** The value, or its absolute path if it names an HRTF, a sound file, text about headphones or a folder. */
    public static String located(String value, Path folder, Consumer<Path> missing) {
        try {
            Path path = UserPath.of(value, folder).normalize();
            String plain = Files.exists(path) ? value : value.replaceFirst("#\\p{Alpha}+=[^/\\\\]*$", "");
            Path file = UserPath.of(plain, folder).normalize();
            boolean named = plain.matches("(?i).*\\.(sofa|mat)") || SoundFileReader.hasSoundExtension(plain);
            if (named && !Files.exists(file)) {
                missing.accept(file);
            }
            boolean headphoneText = value.matches(".*" + HeadphoneText.ENDING) && Files.isRegularFile(path);
            return named || headphoneText || (plain.matches(".*\\p{L}.*") && Files.isDirectory(file))
                    ? path.toString()
                    : value;
        } catch (BadInputException notAPath) {
            return value;
        }
    }
}
