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
 * The settings for designing a minimum-phase headphone filter. The filter flattens both ears to the same level, so that
 * its gain is about 0 dB from 250 Hz to 2 kHz.
 *
 * @param maxBoostDb the greatest gain at any frequency
 */
public record Equalization(Inversion method, double maxBoostDb) {
    public static final Equalization DEFAULT = new Equalization(Inversion.MEAN_PLUS_2SD, 18);

    private static final double SMOOTHING_OCTAVES = 1 / 6.0;
    private static final double MAX_HZ = 18_000;
    private static final double FILTER_SECONDS = 0.04;
    private static final double MAX_FRACTION_OF_RATE = 0.42;
    private static final double MIN_GAIN = 0.01;

    /** The methods of inverting the measured responses. */
    public enum Inversion {
        /** Inverts the placements' upper envelope, so that a moving notch is not boosted (Masiero and Fels 2011). */
        MEAN_PLUS_2SD,
        /** Inverts the mean as H / (H^2 + eps); eps grows fourfold from 4 to 8 kHz (Kirkeby and Nelson 1999). */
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
        double target = Decibels.toAmplitude((left.midrangeDb(leftResponse) + right.midrangeDb(rightResponse)) / 2);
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

    /**
     * Returns the response to invert. It is flat below its first extremum from 100 to 150 Hz, to limit the bass boost.
     */
    private double[] response(EarMagnitudes ear) {
        double[] response = ear.meanPlus(method == Inversion.MEAN_PLUS_2SD ? 2 : 0);
        int extremum = IntStream.range(ear.bin(100), ear.bin(150))
                .filter(bin -> (response[bin] - response[bin - 1]) * (response[bin + 1] - response[bin]) <= 0)
                .findFirst()
                .orElse(ear.bin(150));
        Arrays.fill(response, 0, extremum, response[extremum]);
        return OctaveSmoothing.power(response, ear.size(), SMOOTHING_OCTAVES);
    }

    private double[] inverse(EarMagnitudes ear, double[] response, int length) {
        double[] gains = new double[response.length];
        int topBin = ear.bin(Math.min(MAX_HZ, MAX_FRACTION_OF_RATE * ear.sampleRateHz()));
        for (int bin = 0; bin < gains.length; bin++) {
            if (bin <= topBin) {
                gains[bin] = gain(response[bin], ear.frequencyHz(bin));
            } else {
                // Above the band the measurement is mostly noise, so any boost fades out over the next 10 %.
                double kept = 1 - Samples.raisedCosine((bin - topBin) / (0.1 * topBin));
                gains[bin] = Math.min(gains[topBin], pow(gains[topBin], kept));
            }
        }
        double[] taps = Arrays.copyOf(MinimumPhase.of(gains), length);
        Samples.fadeOut(taps, length / 4);
        return taps;
    }

    private double gain(double magnitude, double frequencyHz) {
        double maxGain = Decibels.toAmplitude(maxBoostDb);
        if (method == Inversion.MEAN_PLUS_2SD) {
            return Math.min(maxGain, 1 / magnitude);
        }
        // H / (H^2 + eps) never exceeds 1 / (2 sqrt(eps)).
        double epsilon = (1 + 3 * Samples.raisedCosine(frequencyHz / 4000 - 1)) / (4 * maxGain * maxGain);
        return Math.max(MIN_GAIN, magnitude / (magnitude * magnitude + epsilon));
    }
}
