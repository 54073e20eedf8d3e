package org.tragus.protocols.acoustic;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tragus.stimuli.auditory.GammatoneBands;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;

/**
 * The internal representation of one interval, with internal noise.
 *
 * @param features four groups of values, each in units of its own noise; the groups count alike in {@link #distance}
 */
record Percept(double leftwardSeconds, double levelDb, double centroid, double logSeconds, List<double[]> features) {
    /**
     * The internal noise of an ITD near zero. It triples toward the side, roughly as the thresholds in Bomhardt (2017)
     * do.
     */
    private static final double ITD_NOISE_SECONDS = 25e-6;

    private static final double ITD_DOUBLING_SECONDS = 330e-6;
    private static final double ILD_NOISE_DB = 0.5;
    private static final double LEVEL_NOISE_DB = 1;
    private static final double CENTROID_NOISE = 0.05;
    private static final double LOG_DURATION_NOISE = 0.1;
    private static final double BAND_FLOOR_DB = -50;
    private static final double SOUNDING_FRACTION_OF_PEAK = 0.02;
    /** The trading ratio, which turns an ILD into the ITD that moves a sound as far. */
    private static final double SECONDS_PER_DB = 25e-6;

    /** The expected {@link #distance} between two hearings of one sound: a variance of 2 in each of 4 groups. */
    static final double NOISE_DISTANCE = 2 * 4;

    /** {@code noise} scales all the internal noise. */
    static Percept of(Stereo sound, double noise, RandomStream random) {
        GammatoneBands bands = GammatoneBands.of(sound);
        DoubleUnaryOperator noisy = value -> value / noise + random.nextGaussian();
        double itd = noisy.applyAsDouble(compressed(bands.itdSeconds()));
        double ild = noisy.applyAsDouble(bands.ildDb() / ILD_NOISE_DB);
        double levelDb = bands.levelDb();
        double level = noisy.applyAsDouble(levelDb / LEVEL_NOISE_DB);
        double[] bandItds = DoubleStream.of(bands.bandItdSeconds())
                .map(Percept::compressed)
                .map(noisy)
                .toArray();
        double[] spectrum = DoubleStream.concat(DoubleStream.of(bands.leftDb()), DoubleStream.of(bands.rightDb()))
                .map(decibels -> Math.max(BAND_FLOOR_DB, decibels - levelDb) / LEVEL_NOISE_DB)
                .map(noisy)
                .toArray();
        return new Percept(
                expanded(itd * noise) + SECONDS_PER_DB * ILD_NOISE_DB * ild * noise,
                level,
                noisy.applyAsDouble(bands.centroid() / CENTROID_NOISE),
                noisy.applyAsDouble(log(soundingFrames(sound)) / LOG_DURATION_NOISE),
                List.of(new double[] {itd}, new double[] {ild, level}, bandItds, spectrum));
    }

    double along(Cue cue) {
        return switch (cue) {
            case LEFTWARD, SIDEWARD -> leftwardSeconds;
            case LOUDER -> levelDb;
            case HIGHER -> centroid;
            case LONGER -> logSeconds;
        };
    }

    double distance(Percept other) {
        double sum = 0;
        for (int group = 0; group < features.size(); group++) {
            double[] own = features.get(group);
            for (int i = 0; i < own.length; i++) {
                double difference = own[i] - other.features.get(group)[i];
                sum += difference * difference / own.length;
            }
        }
        return sum;
    }

    /** The ITD on a scale where its noise is the same everywhere. */
    private static double compressed(double seconds) {
        return Math.copySign(
                ITD_DOUBLING_SECONDS / ITD_NOISE_SECONDS * log(1 + Math.abs(seconds) / ITD_DOUBLING_SECONDS), seconds);
    }

    private static double expanded(double units) {
        return Math.copySign(
                ITD_DOUBLING_SECONDS * (exp(Math.abs(units) * ITD_NOISE_SECONDS / ITD_DOUBLING_SECONDS) - 1), units);
    }

    private static double soundingFrames(Stereo sound) {
        double floor = SOUNDING_FRACTION_OF_PEAK * sound.peak();
        return 1
                + IntStream.range(0, sound.frames())
                        .filter(i -> Math.abs(sound.left()[i]) + Math.abs(sound.right()[i]) > floor)
                        .count();
    }
}
