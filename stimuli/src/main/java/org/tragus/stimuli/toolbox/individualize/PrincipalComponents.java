package org.tragus.stimuli.toolbox.individualize;

import static java.lang.StrictMath.exp;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.input.BadInputException;

/**
 * The principal components of the linear magnitudes of all people, directions and ears (Bomhardt 2017, section 7.5).
 */
final class PrincipalComponents {
    /** A reconstructed magnitude can be negative, so it is floored at this fraction of the spectrum's peak. */
    private static final double FLOOR = 0.003;

    private static final double NEPERS_PER_DB = StrictMath.log(10) / 20;

    private final RealVector mean;
    private final EigenDecomposition eigenvectors;

    /** {@code moments} is the mean of the people's {@link #moments}. */
    PrincipalComponents(RealMatrix moments) {
        int bins = moments.getRowDimension() - 1;
        mean = moments.getColumnVector(bins).getSubVector(0, bins);
        eigenvectors = new EigenDecomposition(
                moments.getSubMatrix(0, bins - 1, 0, bins - 1).subtract(mean.outerProduct(mean)));
    }

    /** Returns the mean outer product of the spectra. A 1 is appended to each, so the last column is the mean. */
    static RealMatrix moments(double[][] magnitudes) {
        int size = magnitudes[0].length + 1;
        double[][] sums = new double[size][size];
        for (double[] spectrum : magnitudes) {
            double[] row = Arrays.copyOf(spectrum, size);
            row[size - 1] = 1;
            for (int i = 0; i < size; i++) {
                double[] sum = sums[i];
                double factor = row[i];
                for (int j = 0; j < size; j++) {
                    sum[j] += factor * row[j];
                }
            }
        }
        return new Array2DRowRealMatrix(sums, false).scalarMultiply(1.0 / magnitudes.length);
    }

    /** Projects the spectra onto the first {@code count} components, and returns the result in dB. */
    double[][] reconstruct(double[][] magnitudes, int count) {
        BadInputException.require(count <= mean.getDimension(), "the model has {} components", mean.getDimension());
        RealMatrix basis = eigenvectors.getVT().getSubMatrix(0, count - 1, 0, mean.getDimension() - 1);
        return Stream.of(magnitudes)
                .map(row -> {
                    double[] sum = mean.add(basis.preMultiply(basis.operate(new ArrayRealVector(row).subtract(mean))))
                            .toArray();
                    double floor = FLOOR * Samples.peak(sum);
                    return Arrays.stream(sum)
                            .map(magnitude -> Decibels.ofAmplitude(Math.max(floor, magnitude)))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    static double[][] magnitudes(double[][] levels) {
        return Stream.of(levels).map(PrincipalComponents::magnitudes).toArray(double[][]::new);
    }

    static double[] magnitudes(double[] levels) {
        return Arrays.stream(levels).map(level -> exp(level * NEPERS_PER_DB)).toArray();
    }
}
