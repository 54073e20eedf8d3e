package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;

import java.util.stream.DoubleStream;

/** Smooths over frequency with a Hann window of constant relative width (Hatziantoniou and Mourjopoulos 2000). */
public final class OctaveSmoothing {
    private static final double DECADES_PER_HALF_OCTAVE = 0.15;

    private OctaveSmoothing() {}

    public static Spectrum complex(Spectrum spectrum, double octaves) {
        int size = spectrum.size();
        return new Spectrum(
                smooth(spectrum.real(), size, 1, octaves), smooth(spectrum.imaginary(), size, -1, octaves), size);
    }

    /** Smooths the power and returns magnitudes. The input comes from a transform of {@code size} samples. */
    public static double[] power(double[] magnitudes, int size, double octaves) {
        double[] powers = DoubleStream.of(magnitudes)
                .map(magnitude -> magnitude * magnitude)
                .toArray();
        return DoubleStream.of(smooth(powers, size, 1, octaves))
                .map(power -> Math.sqrt(Math.max(0, power)))
                .toArray();
    }

    /** Beyond 0 Hz and Nyquist, a real signal's spectrum continues as its mirror image times {@code mirrorSign}. */
    private static double[] smooth(double[] half, int size, int mirrorSign, double octaves) {
        double[] periodic = new double[2 * size + 1];
        for (int i = 0; i < periodic.length; i++) {
            int bin = Math.floorMod(i - size / 2, size);
            periodic[i] = bin < half.length ? half[bin] : mirrorSign * half[size - bin];
        }
        double relativeHalfWidth =
                (pow(10, DECADES_PER_HALF_OCTAVE * octaves) - pow(10, -DECADES_PER_HALF_OCTAVE * octaves)) / 2;
        double[] result = new double[half.length];
        for (int bin = 0; bin < half.length; bin++) {
            int width = Math.max(1, Math.min(size / 2, (int) Math.ceil(bin * relativeHalfWidth)));
            int centre = bin + size / 2;
            double stepCosine = cos(Math.PI / width);
            double previous = 1;
            double cosine = stepCosine;
            double sum = periodic[centre];
            for (int i = 1; i < width; i++) {
                sum += (0.5 + 0.5 * cosine) * (periodic[centre - i] + periodic[centre + i]);
                double next = 2 * stepCosine * cosine - previous;
                previous = cosine;
                cosine = next;
            }
            result[bin] = sum / width;
        }
        return result;
    }
}
