package org.tragus.stimuli.toolbox.compare;

import static java.lang.StrictMath.exp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;

/** An HRTF's levels in dB: a row for the left and then the right ear of each direction, and a column for each bin. */
public record MagnitudeLevels(double[][] rows, double binHz) {
    private static final double LOWEST_HZ = 1000;
    private static final double HIGHEST_HZ = 13_000;

    /** The transform's size at a sample rate: 256 at 44.1 and 48 kHz. */
    public static int size(int rateHz) {
        return Spectrum.fastSize(rateHz / 200);
    }

    /** On the bins that {@code rateHz} has, whatever the HRTF's own rate and length. */
    public static MagnitudeLevels of(Hrtf hrtf, List<Direction> directions, int rateHz) {
        int size = size(rateHz);
        return new MagnitudeLevels(
                directions.parallelStream()
                        .map(hrtf::at)
                        .map(response -> response.resampled(rateHz))
                        .flatMap(response -> Stream.of(
                                response.left().levelsDb(size), response.right().levelsDb(size)))
                        .toArray(double[][]::new),
                (double) rateHz / size);
    }

    /** A measure of an HRTF's overall level: that of pink noise from straight ahead, from 200 Hz to 8 kHz. */
    public static double pinkPowerAhead(Hrtf hrtf) {
        return Stream.of(of(hrtf, List.of(Direction.AHEAD), 16_000).rows())
                .flatMapToDouble(row ->
                        IntStream.range(2, row.length).mapToDouble(bin -> Decibels.toAmplitude(2 * row[bin]) / bin))
                .sum();
    }

    /** The bins from 1 to 13 kHz. */
    public int[] band() {
        return IntStream.range(0, rows[0].length)
                .filter(bin -> bin * binHz >= LOWEST_HZ && bin * binHz <= HIGHEST_HZ)
                .toArray();
    }

    /** For each row, the variance of the difference over the band, in dB^2 (Bomhardt 2017, equation 7.1). */
    public double[] variances(MagnitudeLevels other) {
        int[] band = band();
        return IntStream.range(0, rows.length)
                .mapToDouble(row -> StatUtils.populationVariance(difference(other, row, band)))
                .toArray();
    }

    public double issd(MagnitudeLevels other) {
        return StatUtils.mean(variances(other));
    }

    /** The SD of the difference over the rows, in dB (equation 7.2). */
    public double spread(MagnitudeLevels other, int bin) {
        return Math.sqrt(StatUtils.populationVariance(IntStream.range(0, rows.length)
                .mapToDouble(row -> rows[row][bin] - other.rows[row][bin])
                .toArray()));
    }

    /** The mean of the rows' RMS differences, over all bins but 0 Hz (Gutierrez-Parera et al. 2022, equation 2). */
    public double distortion(MagnitudeLevels other) {
        int[] bins = IntStream.range(1, rows[0].length).toArray();
        return IntStream.range(0, rows.length)
                .mapToDouble(row -> Math.sqrt(Samples.energy(difference(other, row, bins)) / bins.length))
                .average()
                .orElseThrow();
    }

    /** With every feature moved up by this factor. */
    public MagnitudeLevels scaled(double factor) {
        double[][] moved = new double[rows.length][rows[0].length];
        for (int bin = 0; bin < rows[0].length; bin++) {
            double from = Math.min(rows[0].length - 1.000001, bin / factor);
            int below = (int) from;
            for (int row = 0; row < rows.length; row++) {
                moved[row][bin] = rows[row][below] + (from - below) * (rows[row][below + 1] - rows[row][below]);
            }
        }
        return new MagnitudeLevels(moved, binHz);
    }

    /** The factor from 0.7 to 1.4 that gives the least ISSD against {@code target}, to 0.25 %. */
    public double bestFactor(MagnitudeLevels target) {
        double best = 1;
        for (double step : new double[] {0.04, 0.01, 0.0025}) {
            double centre = best;
            int reach = step == 0.04 ? 8 : 2;
            double[] costs = IntStream.rangeClosed(-reach, reach)
                    .mapToDouble(i -> scaled(centre * exp(i * step)).issd(target))
                    .toArray();
            best = centre * exp((new ArrayRealVector(costs, false).getMinIndex() - reach) * step);
        }
        return best;
    }

    private double[] difference(MagnitudeLevels other, int row, int[] bins) {
        double[] result = new double[bins.length];
        for (int i = 0; i < bins.length; i++) {
            result[i] = rows[row][bins[i]] - other.rows[row][bins[i]];
        }
        return result;
    }
}
