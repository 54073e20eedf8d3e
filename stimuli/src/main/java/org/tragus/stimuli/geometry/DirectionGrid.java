package org.tragus.stimuli.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the directions of a grid that surround another, and their weights.
 *
 * <p>The spherical Delaunay triangle around a direction d is the solution of a small linear programme: the least sum
 * of weights w &gt;= 0 for which the sum of w[i] p[i] is d. Solving that by the simplex method needs no triangulation
 * in advance and treats spheres, caps and single rings alike. The six axes are always available at a higher price, and
 * take up whatever part of d the grid cannot reach.
 */
public final class DirectionGrid {
    private static final List<Vector3> AXES = List.of(
            new Vector3(1, 0, 0),
            new Vector3(-1, 0, 0),
            new Vector3(0, 1, 0),
            new Vector3(0, -1, 0),
            new Vector3(0, 0, 1),
            new Vector3(0, 0, -1));
    private static final double AXIS_PRICE = 3;

    /** One direction of the grid, by its place in the list that the grid was made from. */
    public record Neighbour(int index, double weight) {}

    final int size;
    /** The grid's directions, then the axes. */
    final Vector3[] points;

    final double[] prices;
    /** For each axis, two directions that stand in for it where the grid has nothing. */
    final int[][] standIns;

    public DirectionGrid(List<Direction> directions) {
        size = directions.size();
        points = Stream.concat(directions.stream().map(Direction::vector), AXES.stream())
                .toArray(Vector3[]::new);
        prices = new double[points.length];
        // Four directions on one circle can be split into triangles in two ways. Slightly unequal prices choose one
        // for good, so that the weights are continuous.
        Random jitter = new Random(0);
        Arrays.setAll(prices, i -> (i < size ? 1 : AXIS_PRICE) + 1e-8 * jitter.nextDouble());
        // What is missing ahead, behind, above or below lies in the median plane, and must have its ITD and ILD.
        int front = nearestMedian(1);
        int back = nearestMedian(-1);
        int left = nearest(new Direction(90, 0));
        int right = nearest(new Direction(270, 0));
        standIns =
                new int[][] {{front, front}, {back, back}, {left, left}, {right, right}, {front, back}, {front, back}};
    }

    /** The first of the directions that lie closest. */
    public int nearest(Direction direction) {
        Vector3 wanted = direction.vector();
        return best(point -> point.dot(wanted));
    }

    /** At most three neighbours whose weights add up to one; none if the grid has nothing on that side. */
    public List<Neighbour> around(Direction direction) {
        Vector3 wanted = direction.vector();
        TriangleSearch triangle = new TriangleSearch(this);
        triangle.enclose(new double[] {wanted.x(), wanted.y(), wanted.z()});
        int[] real = IntStream.range(0, 3)
                .filter(i -> triangle.corners[i] < size && triangle.weights[i] > 1e-6)
                .toArray();
        double total = IntStream.of(real).mapToDouble(i -> triangle.weights[i]).sum();
        return IntStream.of(real)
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
