package org.tragus.stimuli.toolbox.sweep;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;

/** An exponential sine sweep (Farina 2000), and the deconvolution of its recording into an impulse response. */
public record Sweep(int sampleRateHz, double seconds, double levelDbfs) {
    private static final double START_HZ = 15;
    private static final double END_FRACTION_OF_RATE = 0.49;
    private static final double FADE_IN_FRACTION = 0.04;
    private static final double FADE_OUT_FRACTION = 0.003;
    private static final double REGULARIZATION = 1e-7;

    public Sweep {
        BadInputException.require(seconds >= 0.5 && seconds <= 30, "a sweep lasts from 0.5 to 30 s");
    }

    public double[] samples() {
        double endHz = END_FRACTION_OF_RATE * sampleRateHz;
        double secondsPerNeper = seconds / log(endHz / START_HZ);
        double amplitude = Math.sqrt(2) * Decibels.toAmplitude(levelDbfs);
        double[] sweep = new double[(int) (seconds * sampleRateHz)];
        for (int i = 0; i < sweep.length; i++) {
            double time = (double) i / sampleRateHz;
            sweep[i] = amplitude
                    * Samples.raisedCosine(time / (FADE_IN_FRACTION * seconds))
                    * sin(2 * Math.PI * START_HZ * secondsPerNeper * (exp(time / secondsPerNeper) - 1));
        }
        Samples.fadeOut(sweep, (int) (FADE_OUT_FRACTION * seconds * sampleRateHz));
        return sweep;
    }

    /**
     * Returns the response from the start of the recording on. Harmonic distortion lands before the linear response.
     */
    Stereo deconvolve(Stereo recording) {
        double[] played = samples();
        int size = Spectrum.fastSize(recording.frames() + played.length);
        Spectrum divisor = Spectrum.of(played, size);
        UnaryOperator<double[]> divide = ear -> Arrays.copyOf(
                Spectrum.of(ear, size).over(divisor, REGULARIZATION).samples(), recording.frames());
        return new Stereo(divide.apply(recording.left()), divide.apply(recording.right()), sampleRateHz);
    }
}
