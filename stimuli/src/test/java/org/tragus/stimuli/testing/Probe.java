package org.tragus.stimuli.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tragus.stimuli.dsp.Stereo;

/** Measures samples by the definition of the Fourier transform, with none of the code under test. */
public final class Probe {
    private Probe() {}

    public static Complex at(double[] samples, double frequencyHz, int rateHz) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < samples.length; i++) {
            double angle = -2 * Math.PI * frequencyHz * i / rateHz;
            real += samples[i] * Math.cos(angle);
            imaginary += samples[i] * Math.sin(angle);
        }
        return new Complex(real, imaginary);
    }

    public static double levelDb(double[] samples, double frequencyHz, int rateHz) {
        return 20 * Math.log10(at(samples, frequencyHz, rateHz).abs());
    }

    /** The left ear over the right. */
    public static Complex interaural(Stereo audio, double frequencyHz) {
        return at(audio.left(), frequencyHz, audio.sampleRateHz())
                .divide(at(audio.right(), frequencyHz, audio.sampleRateHz()));
    }

    /** How much more the left ear leads in {@code changed}, from the phase; good within half a period. */
    public static double itdChangeMicros(Stereo original, Stereo changed, double frequencyHz) {
        return interaural(changed, frequencyHz)
                        .divide(interaural(original, frequencyHz))
                        .getArgument()
                / (2 * Math.PI * frequencyHz)
                * 1e6;
    }

    public static double itdMicros(Stereo audio, double frequencyHz) {
        return interaural(audio, frequencyHz).getArgument() / (2 * Math.PI * frequencyHz) * 1e6;
    }

    public static double energy(double[] samples) {
        return Arrays.stream(samples).map(sample -> sample * sample).sum();
    }

    /** So many frequencies, evenly spaced on a log scale, with both ends. */
    public static double[] frequencies(double lowHz, double highHz, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> lowHz * Math.pow(highHz / lowHz, i / (count - 1.0)))
                .toArray();
    }
}
