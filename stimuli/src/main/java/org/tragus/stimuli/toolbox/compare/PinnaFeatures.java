package org.tragus.stimuli.toolbox.compare;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrtf;

/** The spectral features that the pinnae give an HRTF (Bomhardt 2017, sections 7.1 and 7.3). Ear 0 is the left. */
public record PinnaFeatures(Hrtf hrtf) {
    private static final int STEP_DEG = 5;
    private static final double GATE_OCTAVES = 0.25;
    private static final double MIN_NOTCH_HZ = 4000;
    private static final double MAX_NOTCH_HZ = 11_000;
    private static final double MIN_NOTCH_DEPTH_DB = 0.1;
    // The Kalman filter's state is the notch's frequency in octaves, and its slope.
    private static final double INITIAL_OCTAVES_PER_STEP = 0.025;
    private static final double[] INITIAL_VARIANCES = {0.002, 0.0005};
    private static final double[] PROCESS_VARIANCES = {0.001, 0.00002};
    private static final double MEASUREMENT_VARIANCE = 0.002;

    /** Returns the inter-ear spectral difference (eq. 7.7), or NaN if no direction has its mirror image. */
    public double iesd() {
        List<Direction> paired =
                hrtf.grid().stream().filter(at -> hrtf.covers(at.mirrored())).toList();
        if (paired.isEmpty()) {
            return Double.NaN;
        }
        MagnitudeLevels here = MagnitudeLevels.of(hrtf, paired, hrtf.sampleRateHz());
        List<Direction> mirrored = paired.stream().map(Direction::mirrored).toList();
        MagnitudeLevels opposite = MagnitudeLevels.of(hrtf, mirrored, hrtf.sampleRateHz());
        double[][] otherEar = new double[opposite.rows().length][];
        Arrays.setAll(otherEar, row -> opposite.rows()[row ^ 1]);
        return here.issd(new MagnitudeLevels(otherEar, here.binHz()));
    }

    /** Returns the frequency of the mean magnitude's highest peak from 3 to 6 kHz, or NaN if there is none. */
    public double resonanceHz(int ear) {
        double[] sum = new double[size() / 2 + 1];
        hrtf.grid()
                .forEach(at -> Samples.addInto(
                        sum, 0, Spectrum.of(hrtf.at(at).ear(ear).taps(), size()).magnitudes()));
        return IntStream.range(bin(3000), bin(6000))
                .filter(bin -> sum[bin] > sum[bin - 1] && sum[bin] >= sum[bin + 1])
                .boxed()
                .max(Comparator.comparingDouble(bin -> sum[bin]))
                .map(this::hertz)
                .orElse(Double.NaN);
    }

    /**
     * Tracks the first notch's frequency over elevation. The track starts at the deepest minimum from 4 to 11 kHz of
     * the lowest elevation that has one. A Kalman filter on log frequency and slope then takes the nearest minimum.
     */
    public NavigableMap<Double, Double> notchHz(int ear, double azimuthDeg) {
        NavigableMap<Double, Double> track = new TreeMap<>();
        RealMatrix transition = MatrixUtils.createRealMatrix(new double[][] {{1, 1}, {0, 1}});
        RealMatrix covariance = MatrixUtils.createRealDiagonalMatrix(INITIAL_VARIANCES);
        RealVector state = new ArrayRealVector(new double[] {0, INITIAL_OCTAVES_PER_STEP});
        for (int elevation = -45; elevation <= 45; elevation += STEP_DEG) {
            Direction at = new Direction(azimuthDeg, elevation);
            double[] minima = hrtf.covers(at) ? minima(hrtf.at(at).ear(ear)) : new double[0];
            state = transition.operate(state);
            if (track.isEmpty() && minima.length > 0) {
                state.setEntry(0, minima[0]);
            } else if (!track.isEmpty()) {
                covariance = transition
                        .multiply(covariance)
                        .multiply(transition.transpose())
                        .add(MatrixUtils.createRealDiagonalMatrix(PROCESS_VARIANCES));
            }
            double predicted = state.getEntry(0);
            Optional<Double> nearest = Arrays.stream(minima)
                    .boxed()
                    .filter(octaves -> Math.abs(octaves - predicted) <= GATE_OCTAVES)
                    .min(Comparator.comparingDouble(octaves -> Math.abs(octaves - predicted)));
            if (nearest.isPresent()) {
                RealVector gain =
                        covariance.getColumnVector(0).mapDivide(covariance.getEntry(0, 0) + MEASUREMENT_VARIANCE);
                state = state.add(gain.mapMultiply(nearest.get() - predicted));
                covariance = covariance.subtract(gain.outerProduct(covariance.getRowVector(0)));
                track.put((double) elevation, pow(2, nearest.get()));
            }
        }
        return track;
    }

    /** Returns the local minima below the range's mean level, deepest first, in octaves above 1 Hz. */
    private double[] minima(EarResponse ear) {
        double[] levels = ear.levelsDb(size());
        double mean = IntStream.range(bin(MIN_NOTCH_HZ), bin(MAX_NOTCH_HZ))
                .mapToDouble(bin -> levels[bin])
                .average()
                .orElse(0);
        return IntStream.range(bin(MIN_NOTCH_HZ), bin(MAX_NOTCH_HZ))
                .filter(bin -> levels[bin] < Math.min(mean - MIN_NOTCH_DEPTH_DB, levels[bin - 1])
                        && levels[bin] <= levels[bin + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(bin -> levels[bin]))
                .mapToDouble(bin -> log(hertz(bin)) / log(2))
                .toArray();
    }

    private int size() {
        return 8 * MagnitudeLevels.size(hrtf.sampleRateHz());
    }

    private int bin(double hertz) {
        return (int) Math.min(size() / 2.0, hertz * size() / hrtf.sampleRateHz());
    }

    private double hertz(int bin) {
        return (double) bin * hrtf.sampleRateHz() / size();
    }
}
