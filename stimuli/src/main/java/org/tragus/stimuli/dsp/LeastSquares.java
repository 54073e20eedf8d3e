package org.tragus.stimuli.dsp;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** Linear least squares. */
public final class LeastSquares {
    private LeastSquares() {}

    /** The coefficients that best predict each target from its row; if several do, those with the smallest norm. */
    public static double[] solve(List<double[]> rows, double[] targets) {
        return new SingularValueDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new)))
                .getSolver()
                .solve(new ArrayRealVector(targets))
                .toArray();
    }

    /** The terms of a quadratic surface: 1, x, y, x^2, xy and y^2. */
    public static double[] quadratic(double x, double y) {
        return new double[] {1, x, y, x * x, x * y, y * y};
    }

    /** The scale factor that best fits {@code from} to {@code to}; 1 if {@code from} is all zero. */
    public static double factor(double[] from, double[] to) {
        return Samples.energy(from) == 0 ? 1 : MathArrays.linearCombination(from, to) / Samples.energy(from);
    }
}
