package org.tragus.stimuli.geometry;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.cos;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** The share of the sphere that each direction stands for. */
public final class AreaWeights {
    private static final double GOLDEN_ANGLE_DEG = 137.50776405003785;

    private AreaWeights() {}

    /** Voronoi areas, counted on an even spiral of points and summing to 1. A region that was not measured goes to nobody. */
    public static double[] of(List<Direction> directions) {
        List<Vector3> vectors = directions.stream().map(Direction::vector).toList();
        double reach = vectors.stream()
                .mapToDouble(one -> vectors.stream()
                        .mapToDouble(one::dot)
                        .filter(dot -> dot < 1 - 1e-9)
                        .max()
                        .orElse(-1))
                .min()
                .orElseThrow();
        double least = Math.min(reach, cos(Math.toRadians(5)));
        int points = 100_000;
        DirectionGrid grid = new DirectionGrid(directions);
        double[] counts = new double[directions.size()];
        for (int i = 0; i < points; i++) {
            Direction point = new Direction(i * GOLDEN_ANGLE_DEG, Math.toDegrees(asin((2 * i + 1.0) / points - 1)));
            int nearest = grid.nearest(point);
            counts[nearest] += vectors.get(nearest).dot(point.vector()) >= least ? 1 : 0;
        }
        return MathArrays.normalizeArray(counts, 1);
    }
}
