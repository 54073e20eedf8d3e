package org.tragus.stimuli.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the directions of a grid that surround another direction, and their interpolation weights.
 *
 * <p>The spherical Delaunay triangle around a direction d solves a small linear programme: minimize the sum of the
 * weights w &gt;= 0 for which the sum of w[i] p[i] is d. The simplex method needs no triangulation in advance, and
 * treats spheres, caps and single rings alike. The six axes are always available at a higher cost, and take up whatever
 * part of d the grid cannot reach.
 */
public final class DirectionGrid {
    private static final List<Vector3> AXES = List.of(
            new Vector3(1, 0, 0),
            new Vector3(-1, 0, 0),
            new Vector3(0, 1, 0),
            new Vector3(0, -1, 0),
            new Vector3(0, 0, 1),
            new Vector3(0, 0, -1));
    private static final double AXIS_COST = 3;
    private static final double COST_JITTER = 1e-8;
    private static final double MIN_WEIGHT = 1e-6;

    /** A direction of the grid, by its index in the list that the grid was made from. */
    public record Neighbour(int index, double weight) {}

    final int size;
    /** The grid's directions, then the axes. */
    final Vector3[] points;

    final double[] costs;
    /** For each axis, the two directions that replace it where the grid has no measurement. */
    final int[][] substitutes;

    public DirectionGrid(List<Direction> directions) {
        size = directions.size();
        points = Stream.concat(directions.stream().map(Direction::vector), AXES.stream())
                .toArray(Vector3[]::new);
        costs = new double[points.length];
        // Four directions on one circle can be split into triangles in two ways. Slightly unequal costs always choose
        // the same way, so that the weights are continuous.
        Random jitter = new Random(0);
        Arrays.setAll(costs, i -> (i < size ? 1 : AXIS_COST) + COST_JITTER * jitter.nextDouble());
        // The axes ahead, behind, above and below lie in the median plane, so their substitutes need its ITD and ILD.
        int front = nearestMedian(1);
        int back = nearestMedian(-1);
        int left = nearest(new Direction(90, 0));
        int right = nearest(new Direction(270, 0));
        substitutes =
                new int[][] {{front, front}, {back, back}, {left, left}, {right, right}, {front, back}, {front, back}};
    }

    /** The index of the nearest direction; the first one if there is a tie. */
    public int nearest(Direction direction) {
        Vector3 wanted = direction.vector();
        return best(point -> point.dot(wanted));
    }

    /** At most three neighbours whose weights add up to one; none if the grid has nothing on that side. */
    public List<Neighbour> around(Direction direction) {
        Vector3 wanted = direction.vector();
        TriangleSearch triangle = new TriangleSearch(this);
        triangle.enclose(new double[] {wanted.x(), wanted.y(), wanted.z()});
        int[] measured = IntStream.range(0, 3)
                .filter(i -> triangle.corners[i] < size && triangle.weights[i] > MIN_WEIGHT)
                .toArray();
        double total =
                IntStream.of(measured).mapToDouble(i -> triangle.weights[i]).sum();
        return IntStream.of(measured)
                .mapToObj(i -> new Neighbour(triangle.corners[i], triangle.weights[i] / total))
                .sorted(Comparator.comparingInt(Neighbour::index))
                .toList();
    }

    private int nearestMedian(int ahead) {
        return best(point -> ahead * point.x() - 10 * Math.abs(point.y()));
    }

    private int best(ToDoubleFunction<Vector3> score) {
        int best = 0;
        for (int i = 1; i < size; i++) {
            if (score.applyAsDouble(points[i]) > score.applyAsDouble(points[best]) + 1e-15) {
                best = i;
            }
        }
        return best;
    }
}
