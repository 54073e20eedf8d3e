package org.tragus.stimuli.sound;

import java.util.Arrays;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.input.BadInputException;

/**
 * Noise with a fixed magnitude spectrum and random phases. Every burst is scaled to an RMS of 1, so that bursts do not
 * differ in level by chance.
 *
 * @param edgeHz the width of the Hann flanks, which lie outside the band
 * @param fresh whether each burst is drawn anew, as opposed to frozen noise
 */
public record Noise(Colour colour, double seconds, double lowHz, double highHz, double edgeHz, boolean fresh)
        implements Waveform {
    private static final double MIN_COMPONENTS = 32;
    private static final int MAX_PADDED_SIZE = 1 << 20;
    /** The slope of the spectrum: flat, or falling by 3 dB an octave. */
    public enum Colour {
        WHITE,
        PINK
    }

    public Noise {
        BadInputException.require(seconds > 0, "a noise needs a duration above zero");
        BadInputException.require(
                lowHz >= 0 && highHz > lowHz && edgeHz >= 0,
                "a band goes from a lower to a higher frequency, and {} Hz to {} Hz does not",
                lowHz,
                highHz);
    }

    /** The default upper edge: 20 kHz, or the highest frequency at which fractional delays are exact at this rate. */
    public static double defaultHighHz(int sampleRateHz) {
        return Math.min(20_000, 0.47 * sampleRateHz);
    }

    @Override
    public void requireFits(int sampleRateHz) {
        BadInputException.require(
                highHz + edgeHz <= sampleRateHz / 2.0,
                "the band reaches {} Hz, above half the sample rate of {} Hz",
                highHz + edgeHz,
                sampleRateHz);
    }

    @Override
    public double[] samples(int sampleRateHz, RandomStream random) {
        int frames = frames(sampleRateHz);
        int size = transformSize(frames, sampleRateHz);
        Spectrum spectrum = Spectrum.zero(size);
        for (int bin = 1; 2 * bin < size; bin++) {
            // A point drawn from the unit disc has a uniform phase, and costs less than a sine and a cosine.
            double x;
            double y;
            double radiusSquared;
            do {
                x = 2 * random.nextDouble() - 1;
                y = 2 * random.nextDouble() - 1;
                radiusSquared = x * x + y * y;
            } while (radiusSquared > 1 || radiusSquared == 0);
            double scale = magnitude((double) bin * sampleRateHz / size) / Math.sqrt(radiusSquared);
            spectrum.real()[bin] = x * scale;
            spectrum.imaginary()[bin] = y * scale;
        }
        double[] burst = Arrays.copyOf(spectrum.samples(), frames);
        double energy = Samples.energy(burst);
        BadInputException.require(energy > 0, "the band from {} Hz to {} Hz is too narrow; use a tone", lowHz, highHz);
        return Samples.scaled(burst, Math.sqrt(frames / energy));
    }

    /** A filtered noise's mean power and statistical bandwidth: the width of a flat band that fluctuates as much. */
    public record Filtered(double power, double bandwidthHz) {}

    /** The statistics of this noise after a filter. Before the filter its power is 1. */
    public Filtered through(double[] filter, int sampleRateHz) {
        Spectrum response = Spectrum.of(filter, transformSize(Math.max(2048, filter.length), sampleRateHz));
        double before = 0;
        double after = 0;
        double squares = 0;
        for (int bin = 1; 2 * bin < response.size(); bin++) {
            double magnitude = magnitude((double) bin * sampleRateHz / response.size());
            before += magnitude * magnitude;
            double power = magnitude * magnitude * response.power(bin);
            after += power;
            squares += power * power;
        }
        return new Filtered(
                after / before, squares > 0 ? after * after / squares * sampleRateHz / response.size() : sampleRateHz);
    }

    /** Even a short burst of a narrow band needs many components to be a noise. */
    private int transformSize(int minSize, int sampleRateHz) {
        return Spectrum.fastSize(
                (int) Math.max(minSize, Math.min(MAX_PADDED_SIZE, MIN_COMPONENTS * sampleRateHz / (highHz - lowHz))));
    }

    private double magnitude(double frequencyHz) {
        double outsideHz = Math.max(lowHz - frequencyHz, frequencyHz - highHz);
        double flank = outsideHz <= 0 ? 1 : Samples.raisedCosine(1 - outsideHz / edgeHz);
        return colour == Colour.PINK ? flank / Math.sqrt(frequencyHz) : flank;
    }
}
