package org.tragus.stimuli.toolbox.itd;

import static java.lang.StrictMath.hypot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.dsp.LeastSquares;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;

/** The greatest ITD on one side: the vertex of a paraboloid fitted to the ITDs within 25 degrees of that side. */
public record ItdMaximum(double seconds, Direction direction) {
    private static final double RADIUS_DEG = 25;
    private static final double CENTRE_ELEVATION_DEG = 5;

    /** {@code side} is 1 for the left and -1 for the right. Returns empty if the fit has no maximum in that region. */
    public static Optional<ItdMaximum> of(List<Direction> directions, double[] itds, int side) {
        Vector3 centre = new Direction(90.0 * side, CENTRE_ELEVATION_DEG).vector();
        int[] near = IntStream.range(0, itds.length)
                .filter(i -> directions.get(i).vector().degreesTo(centre) <= RADIUS_DEG)
                .toArray();
        if (near.length < 3) {
            return Optional.empty();
        }
        List<double[]> rows = Arrays.stream(near)
                .mapToObj(directions::get)
                .map(at -> LeastSquares.quadratic(at.azimuthDeg() - (180 - 90 * side), at.elevationDeg()))
                .toList();
        double[] p = LeastSquares.solve(
                rows, Arrays.stream(near).mapToDouble(i -> side * itds[i]).toArray());
        // A ring of directions says nothing about elevation.
        double elevationCurvature = rows.stream().allMatch(row -> row[2] == 0) ? -1 : p[5];
        double determinant = 4 * p[3] * elevationCurvature - p[4] * p[4];
        double x = (p[4] * p[2] - 2 * elevationCurvature * p[1]) / determinant;
        double y = (p[4] * p[1] - 2 * p[3] * p[2]) / determinant;
        return p[3] < 0 && determinant > 0 && hypot(x, y - CENTRE_ELEVATION_DEG) <= RADIUS_DEG
                ? Optional.of(new ItdMaximum(
                        side * MathArrays.linearCombination(p, LeastSquares.quadratic(x, y)),
                        new Direction(90.0 * side + x, y)))
                : Optional.empty();
    }
}
