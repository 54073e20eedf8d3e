package org.tragus.protocols.acoustic;

import static java.lang.StrictMath.pow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tragus.stimuli.auditory.GammatoneBands;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.DirectionGrid;
import org.tragus.stimuli.hrtf.Hrtf;

/** Localizes a sound by matching its ITD, ILD and two spectra against templates from the listener's own HRTF. */
public final class Localizer {
    private static final int MAX_TEMPLATES = 900;
    private static final double ITD_NOISE_SECONDS = 30e-6;
    private static final double ILD_NOISE_DB = 1;
    private static final double BAND_NOISE_DB = 2;

    private final List<Direction> directions;
    private final List<GammatoneBands> templates;
    private final GammatoneBands impulse;

    public Localizer(Hrtf ownHrtf) {
        List<Direction> all = ownHrtf.directions().isEmpty()
                ? IntStream.range(0, 72)
                        .mapToObj(i -> new Direction(5.0 * i, 0))
                        .toList()
                : ownHrtf.directions();
        int stride = all.size() / MAX_TEMPLATES + 1;
        directions = IntStream.range(0, all.size())
                .filter(i -> i % stride == 0 || Math.abs(all.get(i).elevationDeg()) < 1)
                .mapToObj(all::get)
                .toList();
        templates = directions.stream()
                .map(direction -> GammatoneBands.of(
                        ownHrtf.at(direction).filter(ownHrtf.sampleRateHz()).taps()))
                .toList();
        impulse = GammatoneBands.of(new Stereo(new double[] {1}, new double[] {1}, ownHrtf.sampleRateHz()));
    }

    /**
     * Returns the direction whose template fits best.
     *
     * @param dry the same sound with no HRTF, which a listener knows from having heard it before
     * @param horizontalOnly whether the listener was told that the sounds lie in the horizontal plane
     * @param noise the factor on all internal noise
     */
    public Direction locate(Stereo sound, Stereo dry, boolean horizontalOnly, double noise, RandomStream random) {
        ToDoubleFunction<GammatoneBands> mismatchWith = noisyMismatch(sound, dry, noise, random);
        double lowest = directions.stream()
                .mapToDouble(direction -> Math.abs(direction.elevationDeg()))
                .min()
                .orElseThrow();
        double[] mismatch = IntStream.range(0, directions.size())
                .mapToDouble(i -> horizontalOnly && Math.abs(directions.get(i).elevationDeg()) > lowest + 1
                        ? Double.POSITIVE_INFINITY
                        : mismatchWith.applyAsDouble(templates.get(i)))
                .toArray();
        return directions.get(IntStream.range(0, mismatch.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> mismatch[i]))
                .orElseThrow());
    }

    /** The sound's mismatch with the template of a direction, where 1 is what internal noise alone gives. */
    public double unlikeness(Stereo sound, Stereo dry, Direction direction, double noise, RandomStream random) {
        return noisyMismatch(sound, dry, noise, random)
                        .applyAsDouble(templates.get(new DirectionGrid(directions).nearest(direction)))
                / (2 * GammatoneBands.of(dry).audible().length * noise * noise);
    }

    /** Adds internal noise to the cues of a sound once, and returns their mismatch with any template. */
    private ToDoubleFunction<GammatoneBands> noisyMismatch(
            Stereo sound, Stereo dry, double noise, RandomStream random) {
        GammatoneBands heard = GammatoneBands.of(sound);
        GammatoneBands source = GammatoneBands.of(dry);
        int[] audible = source.audible();
        double[][] spectra = spectra(heard, source, audible);
        for (double[] ear : spectra) {
            Arrays.setAll(ear, i -> ear[i] + noise * BAND_NOISE_DB * random.nextGaussian());
        }
        double itd = heard.itdSeconds() - source.itdSeconds() + noise * ITD_NOISE_SECONDS * random.nextGaussian();
        return template -> mismatch(itd, spectra, template, audible);
    }

    private double mismatch(double itdSeconds, double[][] spectra, GammatoneBands template, int[] audible) {
        double[][] expected = spectra(template, impulse, audible);
        double[] offsets = new double[2];
        double squares = 0;
        for (int ear = 0; ear < 2; ear++) {
            for (int i = 0; i < audible.length; i++) {
                double difference = spectra[ear][i] - expected[ear][i];
                offsets[ear] += difference / audible.length;
                squares += difference * difference;
            }
            // The overall level says nothing of the direction.
            squares -= audible.length * offsets[ear] * offsets[ear];
        }
        return pow((itdSeconds - template.itdSeconds()) / ITD_NOISE_SECONDS, 2)
                + pow((offsets[0] - offsets[1]) / ILD_NOISE_DB, 2)
                + squares / (BAND_NOISE_DB * BAND_NOISE_DB);
    }

    private static double[][] spectra(GammatoneBands heard, GammatoneBands source, int[] bands) {
        return new double[][] {
            IntStream.of(bands)
                    .mapToDouble(band -> heard.leftDb()[band] - source.leftDb()[band])
                    .toArray(),
            IntStream.of(bands)
                    .mapToDouble(band -> heard.rightDb()[band] - source.rightDb()[band])
                    .toArray()
        };
    }
}
