package org.tragus.stimuli.toolbox.itd;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.dsp.LeastSquares;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;

/** A quartic in azimuth, with coefficients linear in head width and depth (Bomhardt 2017, eq. 5.10 to 5.14). */
public record ItdPolynomial(List<Double> coefficients) {
    private static final int ORDER = 4;
    private static final double MAX_ELEVATION_DEG = 3;

    private record ForHead(ItdPolynomial polynomial, HeadSize head) implements ItdModel {
        @Override
        public double seconds(Direction direction) {
            double[] weights =
                    polynomial.coefficients.stream().mapToDouble(c -> c).toArray();
            return MathArrays.linearCombination(weights, terms(head, direction));
        }
    }

    /** Fits the directions of the horizontal plane. {@code itds} has a row for each head. */
    public static ItdPolynomial fit(List<HeadSize> heads, List<Direction> directions, List<double[]> itds) {
        List<double[]> rows = new ArrayList<>();
        DoubleStream.Builder targets = DoubleStream.builder();
        for (int head = 0; head < heads.size(); head++) {
            for (int i = 0; i < directions.size(); i++) {
                if (Math.abs(directions.get(i).elevationDeg()) < MAX_ELEVATION_DEG) {
                    rows.add(terms(heads.get(head), directions.get(i)));
                    targets.add(itds.get(head)[i]);
                }
            }
        }
        BadInputException.require(
                rows.size() >= 3 * ORDER, "the database has too few directions in the horizontal plane");
        double[] solution = LeastSquares.solve(rows, targets.build().toArray());
        return new ItdPolynomial(Arrays.stream(solution).boxed().toList());
    }

    public ItdModel of(HeadSize head) {
        return new ForHead(this, head);
    }

    private static double[] terms(HeadSize head, Direction direction) {
        double azimuth = asin(sin(Math.toRadians(direction.azimuthDeg())));
        double factor = Math.signum(azimuth) * cos(Math.toRadians(direction.elevationDeg()));
        return DoubleStream.of(1, head.get(HeadSize.Dimension.HEAD_WIDTH), head.get(HeadSize.Dimension.HEAD_DEPTH))
                .flatMap(size -> IntStream.rangeClosed(1, ORDER)
                        .mapToDouble(power -> factor * size * pow(Math.abs(azimuth), power)))
                .toArray();
    }
}
