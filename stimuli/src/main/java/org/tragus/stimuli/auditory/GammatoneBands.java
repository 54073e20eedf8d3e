package org.tragus.stimuli.auditory;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;

/**
 * A sound's excitation pattern and ITD in a bank of auditory filters: fourth-order gammatones (Patterson et al. 1992)
 * one ERB apart (Glasberg and Moore 1990), applied to the long-term spectra.
 *
 * @param itdSeconds the peak of the cross-correlations summed over the bands below 1.4 kHz, where phase is heard
 * @param bandItdSeconds the ITD in each of those bands, with the phase unwrapped toward that peak
 */
public record GammatoneBands(double[] leftDb, double[] rightDb, double itdSeconds, double[] bandItdSeconds) {
    private static final double MIN_CENTRE_HZ = 200;
    private static final double MAX_CENTRE_HZ = 16_000;
    private static final double PHASE_LOCKING_LIMIT_HZ = 1400;
    private static final double BANDWIDTH_IN_ERBS = 1.019;
    private static final double[] CENTRES_HZ = DoubleStream.iterate(
                    MIN_CENTRE_HZ, hz -> hz < MAX_CENTRE_HZ, hz -> hz + erbHz(hz))
            .toArray();
    private static final int PHASE_BANDS = (int) DoubleStream.of(CENTRES_HZ)
            .filter(hz -> hz < PHASE_LOCKING_LIMIT_HZ)
            .count();
    private static final double CELL_HZ = 12.5;
    private static final int CELLS = (int) (18_000 / CELL_HZ);
    private static final double[][] POWER_GAINS = DoubleStream.of(CENTRES_HZ)
            .mapToObj(centre -> IntStream.range(0, CELLS)
                    .mapToDouble(cell ->
                            pow(1 + pow((cell * CELL_HZ - centre) / (BANDWIDTH_IN_ERBS * erbHz(centre)), 2), -4))
                    .toArray())
            .toArray(double[][]::new);
    private static final double FLOOR_DB = -120;
    private static final double MASKED_DB = 40;
    private static final double LAG_STEP_SECONDS = 25e-6;
    private static final int LAG_STEPS = 48;
    private static final double CENTRALITY_WEIGHT = 100;

    public static GammatoneBands of(Stereo audio) {
        int size = Spectrum.fastSize(Math.max(audio.frames(), (int) (audio.sampleRateHz() / CELL_HZ)));
        Spectrum left = Spectrum.of(audio.left(), size);
        Spectrum right = Spectrum.of(audio.right(), size);
        Spectrum cross = left.timesConjugate(right);
        double cellsPerBin = audio.sampleRateHz() / CELL_HZ / size;
        double scale = 2.0 / size / audio.frames();
        double[] leftDb = decibels(bands(left::power, left.bins(), cellsPerBin), scale);
        double[] rightDb = decibels(bands(right::power, left.bins(), cellsPerBin), scale);
        double[] real = bands(bin -> cross.real()[bin], left.bins(), cellsPerBin);
        double[] imaginary = bands(bin -> cross.imaginary()[bin], left.bins(), cellsPerBin);
        double[] strength = bands(cross::magnitude, left.bins(), cellsPerBin);
        double[] moment = bands(bin -> cross.magnitude(bin) * bin * cellsPerBin * CELL_HZ, left.bins(), cellsPerBin);

        double loudest = Samples.peak(strength);
        int[] heard = IntStream.range(0, PHASE_BANDS)
                .filter(band -> strength[band] > loudest * pow(10, -MASKED_DB / 10))
                .toArray();
        IntToDoubleFunction radiansPerSecond = band -> 2 * Math.PI * moment[band] / strength[band];
        IntToDoubleFunction phase = band -> atan2(imaginary[band], real[band]);
        // Of equally high peaks, such as a tone's, listeners hear the one nearest zero lag.
        double coarseItd = IntStream.rangeClosed(-LAG_STEPS, LAG_STEPS)
                .mapToObj(step -> step * LAG_STEP_SECONDS)
                .max(Comparator.comparingDouble(lag -> IntStream.of(heard)
                                .mapToDouble(band ->
                                        cos(phase.applyAsDouble(band) - radiansPerSecond.applyAsDouble(band) * lag)
                                                - CENTRALITY_WEIGHT * Math.abs(lag))
                                .sum()
                        - Math.abs(lag)))
                .orElseThrow();
        IntToDoubleFunction bandItd = band -> coarseItd
                + StrictMath.IEEEremainder(
                                phase.applyAsDouble(band) - radiansPerSecond.applyAsDouble(band) * coarseItd,
                                2 * Math.PI)
                        / radiansPerSecond.applyAsDouble(band);
        double itd = IntStream.of(heard).mapToDouble(bandItd).average().orElse(0);
        double[] bandItds = new double[PHASE_BANDS];
        Arrays.fill(bandItds, itd);
        IntStream.of(heard).forEach(band -> bandItds[band] = bandItd.applyAsDouble(band));
        return new GammatoneBands(leftDb, rightDb, itd, bandItds);
    }

    /** The bands within 40 dB of the loudest; the others are taken to be masked. */
    public int[] audible() {
        IntToDoubleFunction louder = band -> Math.max(leftDb[band], rightDb[band]);
        double loudest =
                IntStream.range(0, leftDb.length).mapToDouble(louder).max().orElseThrow();
        return IntStream.range(0, leftDb.length)
                .filter(band -> louder.applyAsDouble(band) > loudest - MASKED_DB)
                .toArray();
    }

    public double ildDb() {
        return IntStream.of(audible())
                .mapToDouble(band -> leftDb[band] - rightDb[band])
                .average()
                .orElseThrow();
    }

    public double levelDb() {
        return Decibels.ofPower(
                IntStream.range(0, leftDb.length).mapToDouble(this::power).sum());
    }

    /** The centre of gravity of the excitation, in bands. */
    public double centroid() {
        return IntStream.range(0, leftDb.length)
                        .mapToDouble(band -> band * power(band))
                        .sum()
                / pow(10, levelDb() / 10);
    }

    private double power(int band) {
        return pow(10, leftDb[band] / 10) + pow(10, rightDb[band] / 10);
    }

    /** The equivalent rectangular bandwidth (Glasberg and Moore 1990). */
    private static double erbHz(double hz) {
        return 24.7 * (4.37 * hz / 1000 + 1);
    }

    private static double[] bands(IntToDoubleFunction value, int bins, double cellsPerBin) {
        double[] cells = new double[CELLS];
        for (int bin = 1; bin < bins && bin * cellsPerBin < CELLS - 1; bin++) {
            cells[(int) (bin * cellsPerBin + 0.5)] += value.applyAsDouble(bin);
        }
        double[] sums = new double[POWER_GAINS.length];
        for (int band = 0; band < sums.length; band++) {
            for (int cell = 0; cell < CELLS; cell++) {
                sums[band] += POWER_GAINS[band][cell] * cells[cell];
            }
        }
        return sums;
    }

    private static double[] decibels(double[] powers, double scale) {
        return DoubleStream.of(powers)
                .map(power -> Math.max(FLOOR_DB, Decibels.ofPower(power * scale)))
                .toArray();
    }
}
