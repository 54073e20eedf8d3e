package org.tragus.stimuli.geometry;

/** The simplex method of {@link DirectionGrid}: it swaps corners until they enclose a direction, without allocating. */
final class TriangleSearch {
    private static final double NEGLIGIBLE = 1e-12;
    private static final int MAX_PIVOTS = 1000;

    final int[] corners = new int[3];
    final double[] weights = new double[3];

    private final DirectionGrid grid;
    /** Row i gives the weight of corner i in any vector. */
    private final double[][] inverse = new double[3][3];

    private boolean solved;

    TriangleSearch(DirectionGrid grid) {
        this.grid = grid;
    }

    /** The last triangle stays optimal while it encloses the direction, so slow movement seldom needs a search. */
    void enclose(double[] wanted) {
        if (solved && updateWeights(wanted)) {
            return;
        }
        for (int axis = 0; axis < 3; axis++) {
            corners[axis] = grid.size + 2 * axis + (wanted[axis] < 0 ? 1 : 0);
        }
        int pivots = 0;
        do {
            invert();
            updateWeights(wanted);
        } while (pivots++ < MAX_PIVOTS && pivot());
        solved = true;
    }

    private boolean updateWeights(double[] wanted) {
        boolean inside = true;
        for (int i = 0; i < 3; i++) {
            weights[i] = inverse[i][0] * wanted[0] + inverse[i][1] * wanted[1] + inverse[i][2] * wanted[2];
            inside &= weights[i] >= -NEGLIGIBLE;
        }
        return inside;
    }

    private boolean pivot() {
        double x = dualVariable(0);
        double y = dualVariable(1);
        double z = dualVariable(2);
        int entering = -1;
        double saving = 1e-11;
        for (int i = 0; i < grid.points.length; i++) {
            Vector3 point = grid.points[i];
            double candidate = x * point.x() + y * point.y() + z * point.z() - grid.costs[i];
            if (candidate > saving) {
                saving = candidate;
                entering = i;
            }
        }
        int leaving = entering < 0 ? -1 : leavingCorner(grid.points[entering]);
        if (leaving >= 0) {
            corners[leaving] = entering;
        }
        return leaving >= 0;
    }

    private double dualVariable(int axis) {
        return inverse[0][axis] * grid.costs[corners[0]]
                + inverse[1][axis] * grid.costs[corners[1]]
                + inverse[2][axis] * grid.costs[corners[2]];
    }

    private int leavingCorner(Vector3 entering) {
        int leaving = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double rate = inverse[i][0] * entering.x() + inverse[i][1] * entering.y() + inverse[i][2] * entering.z();
            double slack = Math.max(NEGLIGIBLE, weights[i]);
            if (rate > 1e-9 && slack / rate < step) {
                step = slack / rate;
                leaving = i;
            }
        }
        return leaving;
    }

    private void invert() {
        for (int i = 0; i < 3; i++) {
            Vector3 own = grid.points[corners[i]];
            Vector3 a = grid.points[corners[(i + 1) % 3]];
            Vector3 b = grid.points[corners[(i + 2) % 3]];
            double x = a.y() * b.z() - a.z() * b.y();
            double y = a.z() * b.x() - a.x() * b.z();
            double z = a.x() * b.y() - a.y() * b.x();
            double volume = x * own.x() + y * own.y() + z * own.z();
            inverse[i][0] = x / volume;
            inverse[i][1] = y / volume;
            inverse[i][2] = z / volume;
        }
    }
}
