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

/** The principal components of linear magnitude spectra, over all people, directions and ears (Bomhardt 2017, 7.5). */
final class PrincipalComponents {
    /** A rebuilt magnitude can come out negative, so it is held at this share of the spectrum's greatest. */
    private static final double FLOOR = 0.003;

    private final RealVector mean;
    private final EigenDecomposition vectors;

    /** {@code moments} is the mean of the people's {@link #moments}. */
    PrincipalComponents(RealMatrix moments) {
        int bins = moments.getRowDimension() - 1;
        mean = moments.getColumnVector(bins).getSubVector(0, bins);
        vectors = new EigenDecomposition(
                moments.getSubMatrix(0, bins - 1, 0, bins - 1).subtract(mean.outerProduct(mean)));
    }

    /** The mean outer product of each spectrum, with a 1 after it, and itself. */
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

    /** The levels in dB of the spectra as the first {@code count} components give them. */
    double[][] rebuilt(double[][] magnitudes, int count) {
        BadInputException.require(count <= mean.getDimension(), "the model has {} components", mean.getDimension());
        RealMatrix basis = vectors.getVT().getSubMatrix(0, count - 1, 0, mean.getDimension() - 1);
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
        return Stream.of(levels)
                .map(row -> Arrays.stream(row)
                        .map(level -> exp(level * 0.11512925464970229))
                        .toArray())
                .toArray(double[][]::new);
    }
}
