package org.tragus.stimuli.headphone;

import static java.lang.StrictMath.pow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.MinimumPhase;
import org.tragus.stimuli.dsp.OctaveSmoothing;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;

/**
 * A way to design a minimum-phase headphone filter. It flattens each ear to the same level, so the filter's gain is
 * about 0 dB from 250 Hz to 2 kHz.
 *
 * @param maxBoostDb the most that any frequency is raised above that
 */
public record Equalization(Inversion method, double maxBoostDb) {
    public static final Equalization DEFAULT = new Equalization(Inversion.MEAN_PLUS_2SD, 18);

    private static final double SMOOTHING_OCTAVES = 1 / 6.0;
    private static final double TOP_HZ = 18_000;
    private static final double FILTER_SECONDS = 0.04;

    /** What is inverted, and how. */
    public enum Inversion {
        /** The upper envelope of the placements, so that a notch that moves is not boosted (Masiero and Fels 2011). */
        MEAN_PLUS_2SD,
        /** The mean, as H / (H^2 + eps), with eps four times greater from 8 kHz than up to 4 (Kirkeby and Nelson 1999). */
        REGULARIZED
    }

    public Equalization {
        BadInputException.require(
                maxBoostDb >= 0 && maxBoostDb <= 30,
                "the greatest boost lies between 0 and 30 dB, and {} dB does not",
                maxBoostDb);
    }

    public HeadphoneFilter design(Placements placements) {
        int rateHz = placements.sampleRateHz();
        BadInputException.require(rateHz >= 16_000, "headphone measurements need a sample rate of at least 16 kHz");
        int size = transformSize(rateHz);
        int length = size / 4;
        EarMagnitudes left = EarMagnitudes.of(placements, Stereo::left, size);
        EarMagnitudes right = EarMagnitudes.of(placements, Stereo::right, size);
        double[] leftResponse = response(left);
        double[] rightResponse = response(right);
        double target = Decibels.toAmplitude((left.middleDb(leftResponse) + right.middleDb(rightResponse)) / 2);
        return new HeadphoneFilter(
                new Stereo(
                        inverse(left, Samples.scaled(leftResponse, 1 / target), length),
                        inverse(right, Samples.scaled(rightResponse, 1 / target), length),
                        rateHz),
                PlacementChecks.of(placements, left, right));
    }

    /** The spectra are four times as long as the filter, so that the cepstrum does not alias. */
    static int transformSize(int rateHz) {
        return 4 * Spectrum.fastSize((int) (FILTER_SECONDS * rateHz));
    }

    /** The response to invert. It is held below its first turn between 100 and 150 Hz, so the bass is not forced. */
    private double[] response(EarMagnitudes ear) {
        double[] response = ear.meanPlus(method == Inversion.MEAN_PLUS_2SD ? 2 : 0);
        int turn = IntStream.range(ear.bin(100), ear.bin(150))
                .filter(bin -> (response[bin] - response[bin - 1]) * (response[bin + 1] - response[bin]) <= 0)
                .findFirst()
                .orElse(ear.bin(150));
        Arrays.fill(response, 0, turn, response[turn]);
        return OctaveSmoothing.power(response, ear.size(), SMOOTHING_OCTAVES);
    }

    private double[] inverse(EarMagnitudes ear, double[] response, int length) {
        double[] gains = new double[response.length];
        int top = ear.bin(Math.min(TOP_HZ, 0.42 * ear.sampleRateHz()));
        for (int bin = 0; bin < gains.length; bin++) {
            if (bin <= top) {
                gains[bin] = gain(response[bin], ear.frequencyHz(bin));
            } else {
                // Above the band the measurement is mostly noise, so any boost is let go within a tenth.
                double kept = 1 - Samples.raisedCosine((bin - top) / (0.1 * top));
                gains[bin] = Math.min(gains[top], pow(gains[top], kept));
            }
        }
        double[] taps = Arrays.copyOf(MinimumPhase.of(gains), length);
        Samples.fadeOut(taps, length / 4);
        return taps;
    }

    private double gain(double magnitude, double frequencyHz) {
        double most = Decibels.toAmplitude(maxBoostDb);
        if (method == Inversion.MEAN_PLUS_2SD) {
            return Math.min(most, 1 / magnitude);
        }
        // H / (H^2 + eps) never exceeds 1 / (2 sqrt(eps)).
        double epsilon = (1 + 3 * Samples.raisedCosine(frequencyHz / 4000 - 1)) / (4 * most * most);
        return Math.max(0.01, magnitude / (magnitude * magnitude + epsilon));
    }
}
