package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * Changes the sample rate and delays by any fraction of a sample, in one pass of a Kaiser-windowed sinc. The response
 * is flat, and the delay exact, up to 95 % of the lower Nyquist frequency. A whole delay at an unchanged rate copies
 * the samples.
 */
public record Resampler(int fromHz, int toHz) {
    public static final int MIN_RATE_HZ = 1_000;
    public static final int MAX_RATE_HZ = 768_000;

    private static final double KAISER_BETA = 10;
    private static final int WINDOW_STEPS = 8192;
    private static final double DELAY_HALF_LENGTH = 64;
    private static final double RATE_CHANGE_HALF_LENGTH = 128;
    private static final double CUTOFF_OF_NYQUIST = 0.975;
    private static final double[] WINDOW = IntStream.rangeClosed(0, WINDOW_STEPS + 1)
            .mapToDouble(i -> kaiser((double) i / WINDOW_STEPS, KAISER_BETA))
            .toArray();

    public Resampler {
        requireUsable(fromHz);
        requireUsable(toHz);
    }

    public static void requireUsable(double rateHz) {
        BadInputException.require(
                SampleRates.isWhole(SampleRates.exact(rateHz)),
                "sound cards and WAV files take a whole number of Hz, such as {} Hz or 48 kHz, and not {} Hz;"
                        + " input files may have any rate, and are converted",
                Math.round(rateHz),
                Numbers.significant(rateHz, 10));
    }

    /** The first output frame of a signal that is delayed by {@code delay} input samples. It may be negative. */
    public int firstFrame(double delay) {
        return isPlainCopy(delay) ? (int) Math.rint(delay) : (int) Math.ceil((delay - halfLength()) * toHz / fromHz);
    }

    /** The end, exclusive, of the output frames of a delayed signal of this length. */
    public int endFrame(int length, double delay) {
        return isPlainCopy(delay)
                ? (int) Math.rint(delay) + length
                : (int) Math.floor((length - 1 + delay + halfLength()) * toHz / fromHz) + 1;
    }

    /** Delays a signal by {@code delay} input samples, and returns the output from {@code first} up to {@code end}. */
    public double[] apply(double[] signal, double delay, int first, int end) {
        double[] result = new double[end - first];
        if (isPlainCopy(delay)) {
            int shift = (int) Math.rint(delay) - first;
            for (int i = Math.max(0, -shift); i < Math.min(signal.length, result.length - shift); i++) {
                result[i + shift] = signal[i];
            }
            return result;
        }
        int period = period();
        int step = fromHz / (toHz / period);
        double[] kernel = new double[2 * (int) Math.ceil(halfLength()) + 1];
        for (int phase = 0; phase < Math.min(period, result.length); phase++) {
            double centre = (double) (first + phase) * fromHz / toHz - delay;
            int start = (int) Math.ceil(centre - halfLength());
            fillKernel(kernel, start - centre);
            for (int frame = phase; frame < result.length; frame += period, start += step) {
                double sum = 0;
                for (int k = Math.max(0, -start); k < Math.min(kernel.length, signal.length - start); k++) {
                    sum += kernel[k] * signal[start + k];
                }
                result[frame] = sum;
            }
        }
        return result;
    }

    /** The number of output frames after which the kernel's offset from the input samples repeats. */
    int period() {
        return toHz / BigInteger.valueOf(fromHz).gcd(BigInteger.valueOf(toHz)).intValue();
    }

    private boolean isPlainCopy(double delay) {
        return fromHz == toHz && Math.abs(delay - Math.rint(delay)) < 1e-9;
    }

    /** Half the kernel's length in input samples. A rate change needs more, to fit the transition below Nyquist. */
    double halfLength() {
        return fromHz == toHz ? DELAY_HALF_LENGTH : RATE_CHANGE_HALF_LENGTH * fromHz / Math.min(fromHz, toHz);
    }

    void fillKernel(double[] kernel, double firstOffset) {
        double cutoff = fromHz == toHz ? 1 : CUTOFF_OF_NYQUIST * Math.min(fromHz, toHz) / fromHz;
        double stepSine = sin(Math.PI * cutoff);
        double stepCosine = cos(Math.PI * cutoff);
        double sine = sin(Math.PI * cutoff * firstOffset);
        double cosine = cos(Math.PI * cutoff * firstOffset);
        double stepsPerSample = WINDOW_STEPS / halfLength();
        for (int k = 0; k < kernel.length; k++) {
            double offset = firstOffset + k;
            double sinc = Math.abs(offset) < 1e-5 ? cutoff : sine / (Math.PI * offset);
            kernel[k] = sinc * window(Math.abs(offset) * stepsPerSample);
            double next = sine * stepCosine + cosine * stepSine;
            cosine = cosine * stepCosine - sine * stepSine;
            sine = next;
        }
    }

    private static double window(double position) {
        int below = (int) position;
        return position > WINDOW_STEPS ? 0 : WINDOW[below] + (position - below) * (WINDOW[below + 1] - WINDOW[below]);
    }

    /** The Kaiser window, which is 1 in the middle and ends at a position of 1 or -1. */
    public static double kaiser(double position, double beta) {
        return besselI0(beta * beta * (1 - position * position)) / besselI0(beta * beta);
    }

    private static double besselI0(double argumentSquared) {
        double sum = 1;
        double term = 1;
        for (int k = 1; k <= 30; k++) {
            term *= argumentSquared / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    /** The rate as an int. Throws if it is out of range or not a whole number. */
    public static int usableRate(double rateHz) {
        requireUsable(rateHz);
        return (int) Math.round(rateHz);
    }
}
