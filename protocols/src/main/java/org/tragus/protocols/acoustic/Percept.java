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
 * What is heard of one interval, with internal noise.
 *
 * @param features in units of their own noise; each of the four groups counts alike in {@link #distance}
 */
record Percept(double leftwardSeconds, double levelDb, double centroid, double logSeconds, List<double[]> features) {
    /** The ITD's noise ahead. It triples toward the side, as the thresholds in Bomhardt (2017) roughly do. */
    private static final double ITD_NOISE_SECONDS = 25e-6;

    private static final double ITD_DOUBLING_SECONDS = 330e-6;
    private static final double ILD_NOISE_DB = 0.5;
    private static final double LEVEL_NOISE_DB = 1;
    private static final double SECONDS_PER_DB = 25e-6;

    /** The expected {@link #distance} between two hearings of one sound. */
    static final double SAME = 2 * 4;

    /** {@code noise} scales all the internal noise. */
    static Percept of(Stereo sound, double noise, RandomStream random) {
        GammatoneBands bands = GammatoneBands.of(sound);
        DoubleUnaryOperator noisy = value -> value / noise + random.nextGaussian();
        double itd = noisy.applyAsDouble(compressed(bands.itdSeconds()));
        double ild = noisy.applyAsDouble(bands.ildDb() / ILD_NOISE_DB);
        double levelDb = bands.levelDb();
        double level = noisy.applyAsDouble(levelDb / LEVEL_NOISE_DB);
        double[] phases = DoubleStream.of(bands.bandItdSeconds())
                .map(Percept::compressed)
                .map(noisy)
                .toArray();
        double[] shape = DoubleStream.concat(DoubleStream.of(bands.leftDb()), DoubleStream.of(bands.rightDb()))
                .map(decibels -> Math.max(-50, decibels - levelDb) / LEVEL_NOISE_DB)
                .map(noisy)
                .toArray();
        return new Percept(
                expanded(itd * noise) + SECONDS_PER_DB * ILD_NOISE_DB * ild * noise,
                level,
                noisy.applyAsDouble(bands.centroid() / 0.05),
                noisy.applyAsDouble(log(soundingFrames(sound)) / 0.1),
                List.of(new double[] {itd}, new double[] {ild, level}, phases, shape));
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
        double floor = 0.02 * sound.peak();
        return 1
                + IntStream.range(0, sound.frames())
                        .filter(i -> Math.abs(sound.left()[i]) + Math.abs(sound.right()[i]) > floor)
                        .count();
    }
}
