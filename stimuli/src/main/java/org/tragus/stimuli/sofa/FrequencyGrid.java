package org.tragus.stimuli.sofa;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * Puts transfer functions at a file's frequencies onto the bins of a discrete Fourier transform.
 *
 * @param firstBin the bin of the first frequency, or -1 if the frequencies are not bins and must be interpolated
 */
record FrequencyGrid(double[] frequencies, int size, int rateHz, int firstBin) {
    private static final int MAX_INTERPOLATED_BINS = 2048;
    private static final double MAX_TRAVEL_SECONDS = 0.03;
    private static final double TRAVEL_STEP_SECONDS = 20e-6;
    private static final int TRAVEL_FREQUENCIES = 64;
    private static final int SLOPE_BINS = 4;
    private static final double BIN_TOLERANCE = 0.01;
    private static final double ZERO_PHASE_BONUS = 0.1;

    /** One ear's values at the file's frequencies. */
    record Values(double[] real, double[] imaginary) {
        double magnitude(int i) {
            return hypot(real[i], imaginary[i]);
        }

        double phase(int i) {
            return atan2(imaginary[i], real[i]);
        }
    }

    static FrequencyGrid of(double[] frequencies, int ears) {
        int count = frequencies.length;
        BadInputException.require(count >= 2 && frequencies[0] >= 0, "N needs at least two frequencies, from 0 Hz up");
        double finest = Double.MAX_VALUE;
        for (int i = 1; i < count; i++) {
            BadInputException.require(
                    frequencies[i] > frequencies[i - 1], "N must rise, and {} Hz does not", frequencies[i]);
            finest = Math.min(finest, frequencies[i] - frequencies[i - 1]);
        }
        double topHz = frequencies[count - 1];
        int evenRateHz = BadInputException.naming("N", () -> Resampler.usableRate(Math.rint(2 * topHz)));
        double lastBin = Math.rint(topHz * (count - 1) / (topHz - frequencies[0]));
        int first = (int) Math.min(lastBin - count + 1, SofaFile.MAX_VALUES);
        boolean bins = IntStream.range(0, count)
                .allMatch(i -> Math.abs(frequencies[i] * lastBin / topHz - first - i) < BIN_TOLERANCE);
        double size = bins ? 2 * lastBin : 2 * Math.min(MAX_INTERPOLATED_BINS, Math.ceil(topHz / finest));
        BadInputException.require(
                size * ears <= 2.0 * SofaFile.MAX_VALUES,
                "N has such fine steps that the responses would pass the limit of {} samples",
                2 * SofaFile.MAX_VALUES);
        // A transform of odd length ends half a bin under the Nyquist frequency.
        double oddRateHz = 2 * topHz + topHz / lastBin;
        return bins && isStandardRate(oddRateHz) && !isStandardRate(2 * topHz) && Math.abs(2 * topHz % 100) > 0.01
                ? new FrequencyGrid(frequencies, (int) size + 1, Resampler.usableRate(oddRateHz), first)
                : new FrequencyGrid(frequencies, (int) size, evenRateHz, bins ? first : -1);
    }

    private static boolean isStandardRate(double rateHz) {
        return IntStream.of(8000, 11_025).anyMatch(base -> Math.abs(Math.IEEEremainder(rateHz, base)) < 0.05);
    }

    List<Spectrum> spectra(List<Values> ears, ReadingNotes notes) {
        if (firstBin < 0) {
            notes.warn(
                    "its {} frequencies from {} Hz are not the bins of a Fourier transform, so magnitude and phase are"
                            + " interpolated to steps of {} Hz",
                    frequencies.length,
                    frequencies[0],
                    (double) rateHz / size);
            double travelSeconds = travelSeconds(ears);
            return ears.stream().map(ear -> interpolated(ear, travelSeconds)).toList();
        }
        if (firstBin > 0) {
            String filled = Numbers.fill(
                    "there are no values below {} Hz; the magnitude and the delay found there are continued to 0 Hz",
                    frequencies[0]);
            notes.describe("Spectra", filled);
            if (firstBin > 1) {
                notes.warn("{}", filled);
            }
        }
        // The ears must agree in polarity at 0 Hz, so the whole set decides it.
        double agreement = ears.stream()
                .mapToDouble(ear -> cos(ear.phase(0) - phaseSlope(ear) * firstBin))
                .filter(Double::isFinite)
                .sum();
        return ears.stream().map(ear -> onBins(ear, agreement < 0 ? -1 : 1)).toList();
    }

    /** Returns the mean change of phase from one bin to the next, at the lowest frequencies. */
    private double phaseSlope(Values ear) {
        double real = 0;
        double imaginary = 0;
        for (int i = 1; i <= Math.min(SLOPE_BINS, frequencies.length - 1); i++) {
            real += ear.real[i] * ear.real[i - 1] + ear.imaginary[i] * ear.imaginary[i - 1];
            imaginary += ear.imaginary[i] * ear.real[i - 1] - ear.real[i] * ear.imaginary[i - 1];
        }
        return atan2(imaginary, real);
    }

    private Spectrum onBins(Values ear, int polarity) {
        Spectrum spectrum = Spectrum.zero(size);
        System.arraycopy(ear.real, 0, spectrum.real(), firstBin, frequencies.length);
        System.arraycopy(ear.imaginary, 0, spectrum.imaginary(), firstBin, frequencies.length);
        double magnitude = polarity * spectrum.magnitude(firstBin);
        double phase = unwrapNear(ear.phase(0) - (polarity < 0 ? Math.PI : 0), phaseSlope(ear) * firstBin);
        for (int bin = 0; bin < firstBin; bin++) {
            spectrum.real()[bin] = magnitude * cos(phase * bin / firstBin);
            spectrum.imaginary()[bin] = bin == 0 ? 0 : magnitude * sin(phase * bin / firstBin);
        }
        if (size % 2 == 0) {
            // The last bin of a real signal has no imaginary part; its magnitude is kept.
            int last = size / 2;
            spectrum.real()[last] = Math.copySign(spectrum.magnitude(last), spectrum.real()[last]);
            spectrum.imaginary()[last] = 0;
        }
        return spectrum;
    }

    /** Estimates the delay common to the set. Unless it is removed, the phase cannot be unwrapped over wide steps. */
    private double travelSeconds(List<Values> ears) {
        int count = Math.min(TRAVEL_FREQUENCIES, frequencies.length);
        double[] real = new double[count];
        double[] imaginary = new double[count];
        for (Values ear : ears) {
            for (int i = 0; i < count; i++) {
                double magnitude = ear.magnitude(i);
                if (magnitude > 0 && Double.isFinite(magnitude)) {
                    real[i] += ear.real[i] / magnitude;
                    imaginary[i] += ear.imaginary[i] / magnitude;
                }
            }
        }
        double best = 0;
        double bestScore = 0;
        for (int step = 0; step * TRAVEL_STEP_SECONDS <= 2 * MAX_TRAVEL_SECONDS; step++) {
            double seconds = (step % 2 == 0 ? step / 2 : -step / 2) * TRAVEL_STEP_SECONDS;
            double sumReal = 0;
            double sumImaginary = 0;
            for (int i = 0; i < count; i++) {
                double angle = 2 * Math.PI * frequencies[i] * seconds;
                sumReal += real[i] * cos(angle) - imaginary[i] * sin(angle);
                sumImaginary += real[i] * sin(angle) + imaginary[i] * cos(angle);
            }
            // Equal steps fit several delays alike. Of those, the one that gives phase 0 at 0 Hz is preferred.
            double score = hypot(sumReal, sumImaginary) + ZERO_PHASE_BONUS * sumReal;
            if (score > bestScore) {
                best = seconds;
                bestScore = score;
            }
        }
        return best;
    }

    private Spectrum interpolated(Values ear, double travelSeconds) {
        int count = frequencies.length;
        double[] magnitudes =
                IntStream.range(0, count).mapToDouble(ear::magnitude).toArray();
        double[] phases = new double[count];
        for (int i = 0; i < count; i++) {
            // The delay over the octave below predicts the next phase, which unwraps it across wide steps.
            int below = i - 1;
            while (below > 0 && i - below < TRAVEL_FREQUENCIES && 2 * frequencies[below] > frequencies[i - 1]) {
                below--;
            }
            double expected = i == 0 ? 0 : phases[i - 1];
            if (i >= 2) {
                expected += (phases[i - 1] - phases[below])
                        * (frequencies[i] - frequencies[i - 1])
                        / (frequencies[i - 1] - frequencies[below]);
            }
            phases[i] = unwrapNear(ear.phase(i) + 2 * Math.PI * frequencies[i] * travelSeconds, expected);
        }
        return Spectrum.polar(
                size, bin -> interpolate(bin, magnitudes, magnitudes[0]), bin -> interpolate(bin, phases, 0));
    }

    /** Interpolates linearly, and below the first frequency toward {@code atZero}. */
    private double interpolate(int bin, double[] values, double atZero) {
        double frequency = Math.min(frequencies[frequencies.length - 1], (double) bin * rateHz / size);
        int found = Arrays.binarySearch(frequencies, frequency);
        if (found >= 0) {
            return values[found];
        }
        int above = -found - 1;
        double lowHz = above == 0 ? 0 : frequencies[above - 1];
        double low = above == 0 ? atZero : values[above - 1];
        return low + (values[above] - low) * (frequency - lowHz) / (frequencies[above] - lowHz);
    }

    /** Returns the equivalent angle that lies within half a turn of {@code expected}. */
    private static double unwrapNear(double radians, double expected) {
        return expected + Math.IEEEremainder(radians - expected, 2 * Math.PI);
    }
}
