package org.tragus.stimuli.toolbox.tune;

import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Biquad;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;

/**
 * Foresees how loud a programme is through any filters, from the long-term spectra between its channels. Loudness is the
 * K-weighted power of ITU-R BS.1770, without its gate.
 */
final class LoudnessEstimator {
    private static final int SIZE = 4096;
    private static final int MOST_SEGMENTS = 600;

    /** The standard's two sections at 48 kHz: three coefficients above the line, and three below. */
    private static final double[][] K_FILTER = {
        {1.53512485958697, -2.69169618940638, 1.19839281085285, 1, -1.69065929318241, 0.73248077421585},
        {1, -2, 1, 1, -1.99004745483398, 0.99007225036621}
    };

    /** By pair of channels, of which the second is not after the first. */
    private final Spectrum[][] cross;

    private final double[] weights;

    LoudnessEstimator(Programme programme) {
        int count = programme.channels().size();
        cross = new Spectrum[count][count];
        Stream.of(cross).forEach(row -> Arrays.setAll(row, unused -> Spectrum.zero(SIZE)));
        double[] window = IntStream.range(0, SIZE)
                .mapToDouble(i -> sin(Math.PI * i / SIZE))
                .toArray();
        int segments = Math.min(MOST_SEGMENTS, 1 + programme.frames() / (SIZE / 4));
        for (int segment = 0; segment < segments; segment++) {
            long start = (long) segment * programme.frames() / segments;
            List<Spectrum> spectra = programme.channels().stream()
                    .map(channel -> IntStream.range(0, SIZE)
                            .mapToDouble(i -> window[i] * channel[(int) ((start + i) % channel.length)])
                            .toArray())
                    .map(samples -> Spectrum.of(samples, SIZE))
                    .toList();
            for (int one = 0; one < count; one++) {
                for (int other = 0; other <= one; other++) {
                    Spectrum product = spectra.get(one)
                            .timesConjugate(spectra.get(other))
                            .scaled(bin -> 4.0 / SIZE / SIZE / segments);
                    Samples.addInto(cross[one][other].real(), 0, product.real());
                    Samples.addInto(cross[one][other].imaginary(), 0, product.imaginary());
                }
            }
        }
        weights = IntStream.rangeClosed(0, SIZE / 2)
                .mapToDouble(bin -> kWeight((double) bin * programme.sampleRateHz() / SIZE))
                .toArray();
    }

    /** The mean of the two ears' powers, with a filter for each channel. */
    double power(List<Stereo> filters, boolean weighted) {
        double sum = 0;
        for (Function<Stereo, double[]> ear : List.<Function<Stereo, double[]>>of(Stereo::left, Stereo::right)) {
            List<Spectrum> responses = filters.stream()
                    .map(ear)
                    .map(taps -> Spectrum.wrapped(taps, SIZE))
                    .toList();
            for (int one = 0; one < cross.length; one++) {
                for (int other = 0; other <= one; other++) {
                    Spectrum through = responses.get(one).timesConjugate(responses.get(other));
                    Spectrum source = cross[one][other];
                    for (int bin = 1; bin < through.bins(); bin++) {
                        sum += (one == other ? 1 : 2)
                                * (weighted ? weights[bin] : 1)
                                * (through.real()[bin] * source.real()[bin]
                                        - through.imaginary()[bin] * source.imaginary()[bin]);
                    }
                }
            }
        }
        return sum / 2;
    }

    private static double kWeight(double frequencyHz) {
        double angle = 2 * Math.PI * frequencyHz / 48_000;
        double weight = 1;
        for (double[] section : K_FILTER) {
            weight *= Biquad.power(Arrays.copyOfRange(section, 0, 3), angle)
                    / Biquad.power(Arrays.copyOfRange(section, 3, 6), angle);
        }
        return weight;
    }
}
