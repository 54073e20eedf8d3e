package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The discrete Fourier transform of {@code size} real samples, from bin 0 to bin {@code size / 2}. */
public record Spectrum(double[] real, double[] imaginary, int size) {
    /** The smallest power of two that is at least {@code length}. */
    public static int fastSize(int length) {
        return length <= 2 ? 2 : Integer.highestOneBit(length - 1) * 2;
    }

    public static Spectrum zero(int size) {
        return new Spectrum(new double[size / 2 + 1], new double[size / 2 + 1], size);
    }

    /** Transforms the samples, cut or padded with zeros to {@code size}. */
    public static Spectrum of(double[] samples, int size) {
        double[] packed = Arrays.copyOf(samples, size);
        FftPlans.ofSize(size).realForward(packed);
        Spectrum result = zero(size);
        result.real[0] = packed[0];
        for (int bin = 1; 2 * bin < size; bin++) {
            result.real[bin] = packed[2 * bin];
            result.imaginary[bin] = packed[2 * bin + 1 < size ? 2 * bin + 1 : 1];
        }
        if (size % 2 == 0) {
            result.real[size / 2] = packed[1];
        }
        return result;
    }

    /** Wraps a longer signal around {@code size} samples first. This time aliasing samples its spectrum exactly. */
    public static Spectrum wrapped(double[] samples, int size) {
        double[] sum = new double[size];
        for (int i = 0; i < samples.length; i++) {
            sum[i % size] += samples[i];
        }
        return of(sum, size);
    }

    /** A real signal's spectrum is real at 0 Hz and Nyquist, so there the phase is rounded to 0 or pi. */
    public static Spectrum polar(int size, IntToDoubleFunction magnitude, IntToDoubleFunction phaseRadians) {
        Spectrum result = zero(size);
        for (int bin = 0; bin < result.bins(); bin++) {
            double length = magnitude.applyAsDouble(bin);
            double angle = phaseRadians.applyAsDouble(bin);
            boolean realOnly = bin == 0 || 2 * bin == size;
            result.real[bin] = realOnly ? Math.copySign(length, cos(angle)) : length * cos(angle);
            result.imaginary[bin] = realOnly ? 0 : length * sin(angle);
        }
        return result;
    }

    public int bins() {
        return real.length;
    }

    public double power(int bin) {
        return real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
    }

    public double magnitude(int bin) {
        return Math.sqrt(power(bin));
    }

    public double[] magnitudes() {
        return IntStream.range(0, bins()).mapToDouble(this::magnitude).toArray();
    }

    public double phase(int bin) {
        return atan2(imaginary[bin], real[bin]);
    }

    public Spectrum scaled(IntToDoubleFunction gain) {
        Spectrum result = zero(size);
        for (int bin = 0; bin < bins(); bin++) {
            double factor = gain.applyAsDouble(bin);
            result.real[bin] = real[bin] * factor;
            result.imaginary[bin] = imaginary[bin] * factor;
        }
        return result;
    }

    /** The cross-spectrum. */
    public Spectrum timesConjugate(Spectrum other) {
        Spectrum result = zero(size);
        for (int bin = 0; bin < bins(); bin++) {
            result.real[bin] = real[bin] * other.real[bin] + imaginary[bin] * other.imaginary[bin];
            result.imaginary[bin] = imaginary[bin] * other.real[bin] - real[bin] * other.imaginary[bin];
        }
        return result;
    }

    /** Regularized division: the divisor's power counts as at least {@code floor} times its maximum. */
    public Spectrum over(Spectrum divisor, double floor) {
        double minPower = floor
                * IntStream.range(0, bins()).mapToDouble(divisor::power).max().orElseThrow();
        return timesConjugate(divisor).scaled(bin -> 1 / Math.max(minPower, divisor.power(bin)));
    }

    /** Applies a circular delay: what leaves at the end comes in at the start. */
    public Spectrum delayed(double samples) {
        Spectrum result = zero(size);
        for (int bin = 0; bin < bins(); bin++) {
            double angle = -2 * Math.PI * bin * samples / size;
            double cosine = cos(angle);
            double sine = sin(angle);
            result.real[bin] = real[bin] * cosine - imaginary[bin] * sine;
            result.imaginary[bin] = real[bin] * sine + imaginary[bin] * cosine;
        }
        return result;
    }

    /** The inverse transform. */
    public double[] samples() {
        double[] packed = new double[size];
        packed[0] = real[0];
        for (int bin = 1; 2 * bin < size; bin++) {
            packed[2 * bin] = real[bin];
            packed[2 * bin + 1 < size ? 2 * bin + 1 : 1] = imaginary[bin];
        }
        if (size % 2 == 0) {
            packed[1] = real[size / 2];
        }
        FftPlans.ofSize(size).realInverse(packed, true);
        return packed;
    }

    /** The same periodic signal with {@code factor} times as many samples. */
    public double[] upsampled(int factor) {
        Spectrum wider = zero(size * factor);
        for (int bin = 0; bin < bins(); bin++) {
            double gain = 2 * bin == size && factor > 1 ? factor / 2.0 : factor;
            wider.real[bin] = real[bin] * gain;
            wider.imaginary[bin] = imaginary[bin] * gain;
        }
        return wider.samples();
    }
}
