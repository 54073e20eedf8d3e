package org.tragus.results.analysis.localization;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.sheet.CellValues;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;

/** Reads the rows of a user's table as localization trials. */
public final class PointingColumns {
    private final Sheet sheet;
    private final int targetAzimuth;
    private final int responseAzimuth;
    private final OptionalInt targetElevation;
    private final OptionalInt responseElevation;
    private final Predicate<Sheet.Line> mirrored;

    public PointingColumns(Sheet sheet, Consumer<String> warnings) {
        this.sheet = sheet;
        targetAzimuth = sheet.column("target_azimuth_deg");
        responseAzimuth = sheet.column("response_azimuth_deg");
        targetElevation = filled("target_elevation_deg");
        responseElevation = filled("response_elevation_deg");
        mirrored = flagged(sheet, "mirrored", warnings);
        if (targetElevation.isEmpty()) {
            warnings.accept(sheet.name() + " has no target_elevation_deg, so "
                    + (responseElevation.isEmpty() ? "targets and responses" : "targets")
                    + " are taken to be at elevation 0");
        } else if (responseElevation.isEmpty()) {
            warnings.accept(sheet.name()
                    + " has no response_elevation_deg, so each response is taken to be at its target's elevation");
        }
    }

    /** Tests whether a row is true in the named column. If the column or the value is missing, the row is false. */
    public static Predicate<Sheet.Line> flagged(Sheet sheet, String name, Consumer<String> warnings) {
        OptionalInt found = sheet.find(name);
        if (found.isEmpty()) {
            return line -> false;
        }
        int column = found.getAsInt();
        boolean warned = false;
        for (Sheet.Line line : sheet.lines()) {
            String cell = line.cell(column);
            if (!cell.isEmpty() && CellValues.truth(cell).isEmpty()) {
                BadInputException.require(
                        CellValues.isMissingNumber(cell),
                        "{}: {} is \"{}\", which is neither true nor false; write 1 or 0",
                        sheet.place(line),
                        name,
                        cell);
                if (!warned) {
                    warnings.accept(sheet.place(line) + ": a missing value under " + name + " is taken as false");
                    warned = true;
                }
            }
        }
        return line -> CellValues.truth(line.cell(column)).orElse(false);
    }

    public boolean hasResponseElevations() {
        return responseElevation.isPresent();
    }

    public List<Integer> azimuthColumns() {
        return List.of(targetAzimuth, responseAzimuth);
    }

    /** The columns in which a trial needs a number to count in every measure. */
    public List<Integer> columns() {
        return Stream.of(
                        IntStream.of(targetAzimuth, responseAzimuth),
                        targetElevation.stream(),
                        responseElevation.stream())
                .flatMap(IntStream::boxed)
                .toList();
    }

    /** Trials that were mirrored are folded back, so that a bias toward the side does not cancel. */
    public List<PointingTrial> trials(List<Sheet.Line> lines) {
        return lines.stream()
                .map(line -> {
                    double targetElevationDeg = elevation(line, targetElevation, 0);
                    PointingTrial trial = new PointingTrial(
                            new Direction(sheet.number(line, targetAzimuth), targetElevationDeg),
                            new Direction(
                                    sheet.number(line, responseAzimuth),
                                    elevation(line, responseElevation, targetElevationDeg)));
                    return mirrored.test(line) ? trial.mirrored() : trial;
                })
                .toList();
    }

    /** A column without a single value counts as absent. */
    private OptionalInt filled(String name) {
        return sheet.find(name).stream()
                .filter(column ->
                        sheet.lines().stream().anyMatch(line -> !CellValues.isMissingNumber(line.cell(column))))
                .findFirst();
    }

    private double elevation(Sheet.Line line, OptionalInt column, double fallbackDeg) {
        if (column.isEmpty() || CellValues.isMissingNumber(line.cell(column.getAsInt()))) {
            return fallbackDeg;
        }
        double elevationDeg = sheet.number(line, column.getAsInt());
        BadInputException.require(
                Math.abs(elevationDeg) <= 90,
                "{}: {} is {}, and an elevation lies between -90 and 90",
                sheet.place(line),
                sheet.header().get(column.getAsInt()),
                elevationDeg);
        return elevationDeg;
    }
}
