package org.tragus.stimuli.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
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
            new Vector3(1, 0, 0), new Vector3(-1, 0, 0),
            new Vector3(0, 1, 0), new Vector3(0, -1, 0),
            new Vector3(0, 0, 1), new Vector3(0, 0, -1));
    private static final double AXIS_PRICE = 3;
    private static final double NEGLIGIBLE = 1e-12;
    private static final int MOST_PIVOTS = 1000;

    /** One direction of the grid, by its place in the list that the grid was made from. */
    public record Neighbour(int index, double weight) {}

    private final int size;
    private final List<Vector3> points;
    private final double[] prices;

    public DirectionGrid(List<Direction> directions) {
        size = directions.size();
        points = Stream.concat(directions.stream().map(Direction::vector), AXES.stream())
                .toList();
        prices = new double[points.size()];
        // Four directions on one circle can be split into triangles in two ways. Slightly unequal prices choose one
        // for good, so that the weights are continuous.
        Random jitter = new Random(0);
        Arrays.setAll(prices, i -> (i < size ? 1 : AXIS_PRICE) + 1e-8 * jitter.nextDouble());
    }

    /** The first of the directions that lie closest. */
    public int nearest(Direction direction) {
        Vector3 wanted = direction.vector();
        int best = 0;
        for (int i = 1; i < size; i++) {
            if (points.get(i).dot(wanted) > points.get(best).dot(wanted) + 1e-15) {
                best = i;
            }
        }
        return best;
    }

    /** At most three neighbours whose weights add up to one; none if the grid has nothing on that side. */
    public List<Neighbour> around(Direction direction) {
        Vector3 wanted = direction.vector();
        int[] basis = {size + (wanted.x() < 0 ? 1 : 0), size + (wanted.y() < 0 ? 3 : 2), size + (wanted.z() < 0 ? 5 : 4)
        };
        Vector3[] inverse = invert(basis);
        for (int pivots = 0; pivots < MOST_PIVOTS && improve(basis, inverse, wanted); pivots++) {
            inverse = invert(basis);
        }
        List<Neighbour> found = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double weight = inverse[i].dot(wanted);
            if (basis[i] < size && weight > 1e-6) {
                found.add(new Neighbour(basis[i], weight));
            }
        }
        double total = found.stream().mapToDouble(Neighbour::weight).sum();
        return found.stream()
                .map(neighbour -> new Neighbour(neighbour.index(), neighbour.weight() / total))
                .sorted(Comparator.comparingInt(Neighbour::index))
                .toList();
    }

    private boolean improve(int[] basis, Vector3[] inverse, Vector3 wanted) {
        Vector3 plane = inverse[0]
                .times(prices[basis[0]])
                .plus(inverse[1].times(prices[basis[1]]))
                .plus(inverse[2].times(prices[basis[2]]));
        int entering = -1;
        double saving = 1e-11;
        for (int i = 0; i < prices.length; i++) {
            double candidate = plane.dot(points.get(i)) - prices[i];
            if (candidate > saving) {
                saving = candidate;
                entering = i;
            }
        }
        if (entering < 0) {
            return false;
        }
        int leaving = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double rate = inverse[i].dot(points.get(entering));
            double room = Math.max(NEGLIGIBLE, inverse[i].dot(wanted));
            if (rate > 1e-9 && room / rate < step) {
                step = room / rate;
                leaving = i;
            }
        }
        if (leaving >= 0) {
            basis[leaving] = entering;
        }
        return leaving >= 0;
    }

    private Vector3[] invert(int[] basis) {
        Vector3 a = points.get(basis[0]);
        Vector3 b = points.get(basis[1]);
        Vector3 c = points.get(basis[2]);
        double scale = 1 / a.dot(b.cross(c));
        return new Vector3[] {
            b.cross(c).times(scale), c.cross(a).times(scale), a.cross(b).times(scale)
        };
    }
}
