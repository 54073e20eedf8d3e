package org.tragus.stimuli.toolbox.compare;

import static java.lang.StrictMath.exp;

import java.util.Arrays;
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
    private static final double MIN_HZ = 1000;
    private static final double MAX_HZ = 13_000;
    private static final double[] LOG_SCALE_STEPS = {0.04, 0.01, 0.0025};

    /** Returns the FFT size for a sample rate, which is 256 at 44.1 and 48 kHz. */
    public static int size(int rateHz) {
        return Spectrum.fastSize(rateHz / 200);
    }

    /** Computes the levels on the bins of {@code rateHz}, whatever the HRTF's own rate and length. */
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

    /**
     * Returns the power of pink noise (200 Hz to 8 kHz) from straight ahead, as a measure of an HRTF's overall level.
     */
    public static double pinkPowerAhead(Hrtf hrtf) {
        return Stream.of(of(hrtf, List.of(Direction.AHEAD), 16_000).rows())
                .flatMapToDouble(row ->
                        IntStream.range(2, row.length).mapToDouble(bin -> Decibels.toAmplitude(2 * row[bin]) / bin))
                .sum();
    }

    /** Returns the bins from 1 to 13 kHz, over which the ISSD is taken. */
    private int[] band() {
        return IntStream.range(0, rows[0].length)
                .filter(bin -> bin * binHz >= MIN_HZ && bin * binHz <= MAX_HZ)
                .toArray();
    }

    /** Returns the variance of each row's level difference over the band, in dB^2. */
    double[] variances(MagnitudeLevels other) {
        int[] band = band();
        return IntStream.range(0, rows.length)
                .mapToDouble(row -> StatUtils.populationVariance(difference(other, row, band)))
                .toArray();
    }

    /** Returns the inter-subject spectral difference (ISSD) in dB^2 (Bomhardt 2017, eq. 7.1). */
    public double issd(MagnitudeLevels other) {
        return StatUtils.mean(variances(other));
    }

    /** Returns the ISSD of one bin: the SD of the level difference over the rows, in dB (Bomhardt 2017, eq. 7.2). */
    public double issdAt(MagnitudeLevels other, int bin) {
        return Math.sqrt(StatUtils.populationVariance(IntStream.range(0, rows.length)
                .mapToDouble(row -> rows[row][bin] - other.rows[row][bin])
                .toArray()));
    }

    /** Returns the mean square of {@link #issdAt} over the band, in dB^2 (Bomhardt 2017, eq. 7.3). */
    public double issdOverFrequency(MagnitudeLevels other) {
        return Arrays.stream(band())
                .mapToDouble(bin -> StrictMath.pow(issdAt(other, bin), 2))
                .average()
                .orElse(Double.NaN);
    }

    /** Returns the spectral distortion in dB, over all bins but 0 Hz (Gutierrez-Parera et al. 2022, eq. 2). */
    public double distortion(MagnitudeLevels other) {
        int[] bins = IntStream.range(1, rows[0].length).toArray();
        return IntStream.range(0, rows.length)
                .mapToDouble(row -> Math.sqrt(Samples.energy(difference(other, row, bins)) / bins.length))
                .average()
                .orElseThrow();
    }

    /** Returns the levels with every spectral feature moved up in frequency by this factor. */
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

    /** Returns the frequency scale from 0.7 to 1.4 with the least ISSD, to 0.25 % (Bomhardt 2017, section 7.4.1). */
    public double bestFactor(MagnitudeLevels target) {
        double best = 1;
        for (double step : LOG_SCALE_STEPS) {
            double centre = best;
            int stepsEachWay = step == LOG_SCALE_STEPS[0] ? 8 : 2;
            double[] costs = IntStream.rangeClosed(-stepsEachWay, stepsEachWay)
                    .mapToDouble(i -> scaled(centre * exp(i * step)).issd(target))
                    .toArray();
            best = centre * exp((new ArrayRealVector(costs, false).getMinIndex() - stepsEachWay) * step);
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
