package org.tragus.stimuli.toolbox.individualize;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/** Ridge regression on standardized measurements, as the weight that each known person gets in the estimate for a new one. */
final class RidgeRegression {
    /** The last is so strong that it gives the mean, so the choice among them can always fall back on that. */
    private static final double[] PENALTIES = {3, 10, 30, 100, 300, 1000, 1e9};

    private final RealMatrix known;
    private final RealVector wanted;

    RidgeRegression(List<Person> people, Anthropometry measures, int ear) {
        known = new Array2DRowRealMatrix(
                people.stream().map(person -> person.measures().features(ear)).toArray(double[][]::new), false);
        wanted = new ArrayRealVector(measures.features(ear));
        for (int column = 0; column < wanted.getDimension(); column++) {
            double mean = StatUtils.mean(known.getColumn(column));
            double sd = Math.max(1e-3, Math.sqrt(StatUtils.populationVariance(known.getColumn(column))));
            known.setColumnVector(
                    column, known.getColumnVector(column).mapSubtract(mean).mapDivide(sd));
            wanted.setEntry(column, (wanted.getEntry(column) - mean) / sd);
        }
    }

    /** They sum to 1. A penalty of zero gives the plain regression. */
    double[] weights(double penalty) {
        RealMatrix normal = known.transpose()
                .multiply(known)
                .add(MatrixUtils.createRealIdentityMatrix(wanted.getDimension()).scalarMultiply(penalty + 1e-6));
        return known.operate(new LUDecomposition(normal).getSolver().solve(wanted))
                .mapAdd(1.0 / known.getRowDimension())
                .toArray();
    }

    /** For each known person, in SDs. */
    RealVector distances() {
        return new ArrayRealVector(IntStream.range(0, known.getRowDimension())
                .mapToDouble(row -> known.getRowVector(row).getDistance(wanted))
                .toArray());
    }

    /** How many SDs each of the new person's measurements lies from the mean. */
    double[] scores() {
        return wanted.toArray();
    }

    /** The penalty with the least ISSD when each person is estimated from the others. {@code issd} is that between two people. */
    static double bestPenalty(List<Person> people, ToDoubleBiFunction<Person, Person> issd) {
        double[] costs = new double[PENALTIES.length];
        for (Person left : people) {
            List<Person> rest = people.stream()
                    .filter(other -> !other.measures().isSame(left.measures()))
                    .toList();
            RealVector toLeft = new ArrayRealVector(rest.stream()
                    .mapToDouble(other -> issd.applyAsDouble(left, other))
                    .toArray());
            RealMatrix among = new Array2DRowRealMatrix(
                    rest.stream()
                            .map(one -> rest.stream()
                                    .mapToDouble(other -> issd.applyAsDouble(one, other))
                                    .toArray())
                            .toArray(double[][]::new),
                    false);
            for (int ear = 0; ear < 2; ear++) {
                RidgeRegression regression = new RidgeRegression(rest, left.measures(), ear);
                for (int i = 0; i < costs.length; i++) {
                    // The ISSD is a squared distance, so that of a weighted mean follows from those between people.
                    RealVector weights = new ArrayRealVector(regression.weights(PENALTIES[i]));
                    costs[i] += weights.dotProduct(toLeft) - weights.dotProduct(among.operate(weights)) / 2;
                }
            }
        }
        return PENALTIES[new ArrayRealVector(costs).getMinIndex()];
    }
}
