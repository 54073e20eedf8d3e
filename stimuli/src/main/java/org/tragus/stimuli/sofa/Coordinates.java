package org.tragus.stimuli.sofa;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;

/**
 * A SOFA variable of points or vectors, in the coordinate type that the file states.
 *
 * @param values three numbers for each row
 * @param metresPerUnit 1, unless the file gives lengths in centimetres or millimetres
 */
record Coordinates(double[] values, boolean spherical, double metresPerUnit) {
    /** A row in spherical form. */
    record Point(Direction direction, double radius) {
        Vector3 vector() {
            return direction.vector().times(radius);
        }
    }

    /** Reads a variable that has either one row for all measurements, or one for each. */
    static Coordinates read(SofaFile file, String name, int measurements, ReadingNotes notes) {
        SofaFile.Variable variable = file.rawVariable(name);
        int[] shape = variable.shape();
        int count = variable.values().length;
        BadInputException.require(
                count == 3 || (count == 3 * measurements && (shape.length == 1 || shape[0] != 3 || measurements == 3)),
                "{} has the shape {}, but needs 1 or {} rows of 3",
                name,
                Arrays.toString(shape),
                measurements);
        return typed(file, name, variable.values(), notes);
    }

    /** Returns empty if the variable is missing, or holds only zeros or missing values. */
    static Optional<Coordinates> readIfFilled(SofaFile file, String name, int measurements, ReadingNotes notes) {
        return file.isFilled(name) ? Optional.of(read(file, name, measurements, notes)) : Optional.empty();
    }

    /** AES69 gives an up vector the type of its view, but some writers give it a type of its own. */
    static Coordinates typed(SofaFile file, String name, double[] values, ReadingNotes notes) {
        String view = name.replaceFirst("Up$", "View");
        boolean untyped = (file.attribute(name, "Type") + file.attribute(name, "Units")).isEmpty();
        String typedBy = untyped && file.has(view) ? view : name;
        String type = file.attribute(typedBy, "Type").toLowerCase(Locale.ROOT);
        String units = file.attribute(typedBy, "Units").toLowerCase(Locale.ROOT);
        boolean degrees = units.startsWith("deg");
        BadInputException.require(
                type.equals("spherical")
                        || type.equals("cartesian")
                        || (type.isEmpty() && (degrees || units.startsWith("met") || !name.equals("SourcePosition"))),
                "{}:Type is \"{}\", and must be spherical or cartesian",
                typedBy,
                type);
        BadInputException.require(!units.startsWith("rad"), "{}:Units is \"{}\", and must be degrees", typedBy, units);
        if (type.equals("cartesian") && degrees) {
            notes.warn("{} has the type cartesian but the units \"{}\"; it is read as cartesian", typedBy, units);
        }
        double scale = units.matches(".*\\b(cm|centimet\\w*)") ? 0.01 : 1;
        return new Coordinates(
                values,
                type.equals("spherical") || (type.isEmpty() && degrees),
                units.matches(".*\\b(mm|millimet\\w*)") ? 0.001 : scale);
    }

    int rows() {
        return values.length / 3;
    }

    /** Whether every row is exactly this. */
    boolean isAll(double first, double second, double third) {
        return IntStream.range(0, rows())
                .allMatch(i -> values[3 * i] == first && values[3 * i + 1] == second && values[3 * i + 2] == third);
    }

    boolean varies() {
        return !isAll(values[0], values[1], values[2]);
    }

    /** Returns empty if the row has missing values. A spherical radius that is missing or negative becomes 0. */
    Optional<Point> point(int row) {
        int start = rows() == 1 ? 0 : 3 * row;
        double first = values[start];
        double second = values[start + 1];
        double third = values[start + 2];
        if (!MeasurementScreening.isNumber(first)
                || !MeasurementScreening.isNumber(second)
                || !(spherical || MeasurementScreening.isNumber(third))) {
            return Optional.empty();
        }
        if (!spherical) {
            Vector3 point = new Vector3(first, second, third);
            return Optional.of(new Point(Direction.of(point), point.length() * metresPerUnit));
        }
        double radius = MeasurementScreening.isNumber(third) && third > 0 ? third * metresPerUnit : 0;
        if (Math.abs(second) <= 90) {
            return Optional.of(new Point(new Direction(first, second), radius));
        }
        // Some sets count elevation on over the top of the head, or write -15 as 345.
        double elevation = Math.toRadians(second);
        Vector3 horizontal = new Direction(first, 0).vector().times(cos(elevation));
        return Optional.of(new Point(Direction.of(horizontal.plus(new Vector3(0, 0, sin(elevation)))), radius));
    }

    /**
     * Returns the row as a view or up vector. Its length does not matter, so spherical angles count even at radius 0.
     */
    Optional<Vector3> pointing(int row) {
        return point(row)
                .filter(point -> spherical || point.radius() > 0)
                .map(point ->
                        point.radius() > 0 ? point.vector() : point.direction().vector());
    }
}
