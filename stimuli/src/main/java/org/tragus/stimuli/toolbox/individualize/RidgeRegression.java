package org.tragus.stimuli.toolbox.individualize;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Ridge regression on standardized measurements, expressed as the weight of each known person in a new one's estimate.
 */
final class RidgeRegression {
    /** The penalties among which cross-validation chooses. The last is so strong that it gives the mean. */
    private static final double[] CANDIDATE_PENALTIES = {3, 10, 30, 100, 300, 1000, 1e9};
    /** These two keep the equations solvable if a measurement is constant, or there are few people. */
    private static final double MIN_PENALTY = 1e-6;

    private static final double MIN_SD_CM = 1e-3;

    private final RealMatrix known;
    private final RealVector target;

    RidgeRegression(List<Person> people, Anthropometry measures, int ear) {
        known = new Array2DRowRealMatrix(
                people.stream().map(person -> person.measures().features(ear)).toArray(double[][]::new), false);
        target = new ArrayRealVector(measures.features(ear));
        for (int column = 0; column < target.getDimension(); column++) {
            double mean = StatUtils.mean(known.getColumn(column));
            double sd = Math.max(MIN_SD_CM, Math.sqrt(StatUtils.populationVariance(known.getColumn(column))));
            known.setColumnVector(
                    column, known.getColumnVector(column).mapSubtract(mean).mapDivide(sd));
            target.setEntry(column, (target.getEntry(column) - mean) / sd);
        }
    }

    /** Returns the people's weights, which sum to 1. A penalty of zero gives the plain regression. */
    double[] weights(double penalty) {
        RealMatrix normal = known.transpose()
                .multiply(known)
                .add(MatrixUtils.createRealIdentityMatrix(target.getDimension()).scalarMultiply(penalty + MIN_PENALTY));
        return known.operate(new LUDecomposition(normal).getSolver().solve(target))
                .mapAdd(1.0 / known.getRowDimension())
                .toArray();
    }

    /** Returns the Euclidean distance from the new person to each known one, in SDs. */
    RealVector distances() {
        return new ArrayRealVector(IntStream.range(0, known.getRowDimension())
                .mapToDouble(row -> known.getRowVector(row).getDistance(target))
                .toArray());
    }

    double[] zScores() {
        return target.toArray();
    }

    /** Returns the penalty with the least leave-one-out ISSD. {@code issd} gives the ISSD between two people. */
    static double bestPenalty(List<Person> people, ToDoubleBiFunction<Person, Person> issd) {
        double[] costs = new double[CANDIDATE_PENALTIES.length];
        for (Person heldOut : people) {
            List<Person> others = people.stream()
                    .filter(other -> !other.measures().isSame(heldOut.measures()))
                    .toList();
            Function<Person, double[]> issdToOthers = one -> others.stream()
                    .mapToDouble(other -> issd.applyAsDouble(one, other))
                    .toArray();
            RealVector toHeldOut = new ArrayRealVector(issdToOthers.apply(heldOut));
            RealMatrix amongOthers =
                    new Array2DRowRealMatrix(others.stream().map(issdToOthers).toArray(double[][]::new), false);
            for (int ear = 0; ear < 2; ear++) {
                RidgeRegression regression = new RidgeRegression(others, heldOut.measures(), ear);
                for (int i = 0; i < costs.length; i++) {
                    // The ISSD is a squared distance, so that of a weighted mean follows from those between people.
                    RealVector weights = new ArrayRealVector(regression.weights(CANDIDATE_PENALTIES[i]));
                    costs[i] += weights.dotProduct(toHeldOut) - weights.dotProduct(amongOthers.operate(weights)) / 2;
                }
            }
        }
        return CANDIDATE_PENALTIES[new ArrayRealVector(costs).getMinIndex()];
    }
}
