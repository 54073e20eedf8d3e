package org.tragus.stimuli.geometry;

/**
 * Interpolation weights on a grid for a moving direction. They add up to one and change continuously over the whole
 * sphere: the part of a direction that the grid cannot reach, such as the elevation above a single ring, goes to
 * substitute directions. Moving allocates nothing.
 */
public final class GridInterpolator {
    public static final int MAX_NEIGHBOURS = 6;

    private final DirectionGrid grid;
    private final TriangleSearch triangle;
    private final int[] indices = new int[MAX_NEIGHBOURS];
    private final double[] weights = new double[MAX_NEIGHBOURS];
    private int count;

    public GridInterpolator(DirectionGrid grid) {
        this.grid = grid;
        triangle = new TriangleSearch(grid);
    }

    /** Computes the weights for the direction of a unit vector. */
    public void moveTo(double[] xyz) {
        triangle.enclose(xyz);
        double measured = 0;
        double missing = 0;
        for (int i = 0; i < 3; i++) {
            double weight = Math.max(0, triangle.weights[i]);
            measured += triangle.corners[i] < grid.size ? weight : 0;
            missing += triangle.corners[i] < grid.size ? 0 : weight * weight;
        }
        double reached = Math.sqrt(Math.max(0, 1 - missing));
        // As the weights of the measured corners approach zero, their share must too.
        double share = Math.min(reached, measured);
        count = 0;
        for (int i = 0; i < 3; i++) {
            int corner = triangle.corners[i];
            double weight = Math.max(0, triangle.weights[i]);
            if (corner < grid.size) {
                add(corner, weight > 0 ? share * weight / measured : 0);
            } else if (weight > 0) {
                for (int substitute : grid.substitutes[corner - grid.size]) {
                    add(substitute, (1 - share) * weight * weight / missing / 2);
                }
            }
        }
    }

    public int count() {
        return count;
    }

    public int index(int neighbour) {
        return indices[neighbour];
    }

    public double weight(int neighbour) {
        return weights[neighbour];
    }

    private void add(int index, double weight) {
        if (weight < 1e-9) {
            return;
        }
        int slot = 0;
        while (slot < count && indices[slot] != index) {
            slot++;
        }
        weights[slot] = weight + (slot < count ? weights[slot] : 0);
        indices[slot] = index;
        count = Math.max(count, slot + 1);
    }
}
