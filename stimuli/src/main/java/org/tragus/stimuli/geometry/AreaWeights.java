package org.tragus.stimuli.geometry;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.cos;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** Quadrature weights: the share of the sphere's area that each direction represents. */
public final class AreaWeights {
    private static final double GOLDEN_ANGLE_DEG = 137.50776405003785;
    private static final double MIN_CELL_RADIUS_DEG = 5;
    private static final int POINTS = 100_000;

    private AreaWeights() {}

    /** Voronoi areas that sum to 1, counted on a Fibonacci spiral. Regions that were not measured are left out. */
    public static double[] of(List<Direction> directions) {
        List<Vector3> vectors = directions.stream().map(Direction::vector).toList();
        double widestSpacingCosine = vectors.stream()
                .mapToDouble(one -> vectors.stream()
                        .mapToDouble(one::dot)
                        .filter(dot -> dot < 1 - 1e-9)
                        .max()
                        .orElse(-1))
                .min()
                .orElseThrow();
        double minCosine = Math.min(widestSpacingCosine, cos(Math.toRadians(MIN_CELL_RADIUS_DEG)));
        DirectionGrid grid = new DirectionGrid(directions);
        double[] counts = new double[directions.size()];
        for (int i = 0; i < POINTS; i++) {
            Direction point = new Direction(i * GOLDEN_ANGLE_DEG, Math.toDegrees(asin((2 * i + 1.0) / POINTS - 1)));
            int nearest = grid.nearest(point);
            counts[nearest] += vectors.get(nearest).dot(point.vector()) >= minCosine ? 1 : 0;
        }
        return MathArrays.normalizeArray(counts, 1);
    }
}
