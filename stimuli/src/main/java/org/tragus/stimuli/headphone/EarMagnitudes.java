package org.tragus.stimuli.headphone;

import static java.lang.StrictMath.pow;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;

/** One ear's magnitude spectra, a row for each placement. */
record EarMagnitudes(List<double[]> placements, int size, int sampleRateHz) {
    static EarMagnitudes of(Placements measured, Function<Stereo, double[]> ear, int size) {
        return new EarMagnitudes(
                measured.responses().stream()
                        .map(response ->
                                Spectrum.wrapped(ear.apply(response), size).magnitudes())
                        .toList(),
                size,
                measured.sampleRateHz());
    }

    int bin(double frequencyHz) {
        return Math.min(size / 2, (int) Math.round(frequencyHz * size / sampleRateHz));
    }

    double frequencyHz(int bin) {
        return (double) bin * sampleRateHz / size;
    }

    /** Returns the mean of the linear magnitudes, plus this number of sample standard deviations. */
    double[] meanPlus(double deviations) {
        int count = placements.size();
        double[] result = new double[size / 2 + 1];
        for (int bin = 0; bin < result.length; bin++) {
            double mean = 0;
            for (double[] magnitudes : placements) {
                mean += magnitudes[bin] / count;
            }
            double squares = 0;
            for (double[] magnitudes : placements) {
                squares += (magnitudes[bin] - mean) * (magnitudes[bin] - mean);
            }
            result[bin] = mean + deviations * Math.sqrt(squares / Math.max(1, count - 1));
        }
        return result;
    }

    /** Returns the levels of fractional-octave bands from {@code lowHz} to {@code highHz}. */
    double[] bandLevelsDb(double[] magnitudes, double lowHz, double highHz, int bandsPerOctave) {
        double ratio = pow(2, 1.0 / bandsPerOctave);
        return DoubleStream.iterate(
                        lowHz, from -> from < Math.min(highHz, 0.45 * sampleRateHz) * 0.999, from -> from * ratio)
                .map(from -> {
                    double[] band = Arrays.copyOfRange(magnitudes, bin(from), bin(from * ratio) + 1);
                    return Decibels.ofPower(Samples.energy(band) / band.length);
                })
                .toArray();
    }

    /** Returns the mean level from 250 Hz to 2 kHz, where placement matters least. */
    double midrangeDb(double[] magnitudes) {
        return DoubleStream.of(bandLevelsDb(magnitudes, 250, 2000, 3)).average().orElseThrow();
    }
}
