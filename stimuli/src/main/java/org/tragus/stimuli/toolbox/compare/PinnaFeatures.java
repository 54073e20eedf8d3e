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

/** What one HRTF shows of the outer ears (Bomhardt 2017, 7.1 and 7.3). An ear is 0 for the left and 1 for the right. */
public record PinnaFeatures(Hrtf hrtf) {
    private static final int STEP_DEG = 5;
    private static final double GATE_OCTAVES = 0.25;

    /** The ISSD between the left ear and the right one mirrored; NaN if no direction has its mirror image. */
    public double iesd() {
        List<Direction> paired =
                hrtf.grid().stream().filter(at -> hrtf.covers(at.mirrored())).toList();
        if (paired.isEmpty()) {
            return Double.NaN;
        }
        MagnitudeLevels here = MagnitudeLevels.of(hrtf, paired, hrtf.sampleRateHz());
        double[][] opposite = MagnitudeLevels.of(
                        hrtf, paired.stream().map(Direction::mirrored).toList(), hrtf.sampleRateHz())
                .rows();
        return here.issd(new MagnitudeLevels(
                IntStream.range(0, opposite.length)
                        .mapToObj(row -> opposite[row ^ 1])
                        .toArray(double[][]::new),
                here.binHz()));
    }

    /** The peak from 3 to 6 kHz of the mean magnitude; NaN if that has none. */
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
     * The first notch's frequency by elevation. It starts from the deepest minimum of the lowest elevation that has one
     * from 4 to 11 kHz. A Kalman filter on its log frequency and slope then takes the nearest minimum at each step.
     */
    public NavigableMap<Double, Double> notchHz(int ear, double azimuthDeg) {
        NavigableMap<Double, Double> track = new TreeMap<>();
        RealMatrix step = MatrixUtils.createRealMatrix(new double[][] {{1, 1}, {0, 1}});
        RealMatrix spread = MatrixUtils.createRealDiagonalMatrix(new double[] {0.002, 0.0005});
        RealVector state = new ArrayRealVector(new double[] {0, 0.025});
        for (int elevation = -45; elevation <= 45; elevation += STEP_DEG) {
            Direction at = new Direction(azimuthDeg, elevation);
            double[] minima = hrtf.covers(at) ? minima(hrtf.at(at).ear(ear)) : new double[0];
            state = step.operate(state);
            if (track.isEmpty() && minima.length > 0) {
                state.setEntry(0, minima[0]);
            } else if (!track.isEmpty()) {
                spread = step.multiply(spread)
                        .multiply(step.transpose())
                        .add(MatrixUtils.createRealDiagonalMatrix(new double[] {0.001, 0.00002}));
            }
            double predicted = state.getEntry(0);
            Optional<Double> nearest = Arrays.stream(minima)
                    .boxed()
                    .filter(octaves -> Math.abs(octaves - predicted) <= GATE_OCTAVES)
                    .min(Comparator.comparingDouble(octaves -> Math.abs(octaves - predicted)));
            if (nearest.isPresent()) {
                RealVector gain = spread.getColumnVector(0).mapDivide(spread.getEntry(0, 0) + 0.002);
                state = state.add(gain.mapMultiply(nearest.get() - predicted));
                spread = spread.subtract(gain.outerProduct(spread.getRowVector(0)));
                track.put((double) elevation, pow(2, nearest.get()));
            }
        }
        return track;
    }

    /** In octaves above 1 Hz, the deepest first. A minimum counts if it lies under the mean level of the range. */
    private double[] minima(EarResponse ear) {
        double[] levels = ear.levelsDb(size());
        double mean = IntStream.range(bin(4000), bin(11_000))
                .mapToDouble(bin -> levels[bin])
                .average()
                .orElse(0);
        return IntStream.range(bin(4000), bin(11_000))
                .filter(bin -> levels[bin] < Math.min(mean - 0.1, levels[bin - 1]) && levels[bin] <= levels[bin + 1])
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
