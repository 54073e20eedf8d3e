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
 * Predicts a programme's loudness through any filters, from the long-term cross-spectra of its channels. Loudness is
 * the K-weighted power of ITU-R BS.1770, without gating.
 */
final class LoudnessEstimator {
    private static final int FFT_SIZE = 4096;
    private static final int MAX_SEGMENTS = 600;

    /** The standard's two biquad sections at 48 kHz, each as b0, b1, b2, a0, a1, a2. */
    private static final double[][] K_FILTER = {
        {1.53512485958697, -2.69169618940638, 1.19839281085285, 1, -1.69065929318241, 0.73248077421585},
        {1, -2, 1, 1, -1.99004745483398, 0.99007225036621}
    };

    /** The cross-spectra by pair of channels. Only the lower triangle and the diagonal are filled. */
    private final Spectrum[][] cross;

    private final double[] weights;

    LoudnessEstimator(Programme programme) {
        int count = programme.channels().size();
        cross = new Spectrum[count][count];
        Stream.of(cross).forEach(row -> Arrays.setAll(row, unused -> Spectrum.zero(FFT_SIZE)));
        double[] window = IntStream.range(0, FFT_SIZE)
                .mapToDouble(i -> sin(Math.PI * i / FFT_SIZE))
                .toArray();
        int segments = Math.min(MAX_SEGMENTS, 1 + programme.frames() / (FFT_SIZE / 4));
        for (int segment = 0; segment < segments; segment++) {
            long start = (long) segment * programme.frames() / segments;
            List<Spectrum> spectra = programme.channels().stream()
                    .map(channel -> IntStream.range(0, FFT_SIZE)
                            .mapToDouble(i -> window[i] * channel[(int) ((start + i) % channel.length)])
                            .toArray())
                    .map(samples -> Spectrum.of(samples, FFT_SIZE))
                    .toList();
            for (int one = 0; one < count; one++) {
                for (int other = 0; other <= one; other++) {
                    Spectrum product = spectra.get(one)
                            .timesConjugate(spectra.get(other))
                            .scaled(bin -> 4.0 / FFT_SIZE / FFT_SIZE / segments);
                    Samples.addInto(cross[one][other].real(), 0, product.real());
                    Samples.addInto(cross[one][other].imaginary(), 0, product.imaginary());
                }
            }
        }
        weights = IntStream.rangeClosed(0, FFT_SIZE / 2)
                .mapToDouble(bin -> kWeight((double) bin * programme.sampleRateHz() / FFT_SIZE))
                .toArray();
    }

    /** Returns the mean power of the two ears, given one filter for each channel. */
    double power(List<Stereo> filters, boolean kWeighted) {
        double sum = 0;
        for (Function<Stereo, double[]> ear : List.<Function<Stereo, double[]>>of(Stereo::left, Stereo::right)) {
            List<Spectrum> responses = filters.stream()
                    .map(ear)
                    .map(taps -> Spectrum.wrapped(taps, FFT_SIZE))
                    .toList();
            for (int one = 0; one < cross.length; one++) {
                for (int other = 0; other <= one; other++) {
                    Spectrum through = responses.get(one).timesConjugate(responses.get(other));
                    Spectrum source = cross[one][other];
                    for (int bin = 1; bin < through.bins(); bin++) {
                        sum += (one == other ? 1 : 2)
                                * (kWeighted ? weights[bin] : 1)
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
