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

/** An exponential sine sweep (Farina 2000), and the division that turns its recording into an impulse response. */
public record Sweep(int sampleRateHz, double seconds, double levelDbfs) {
    private static final double LOW_HZ = 15;

    public Sweep {
        BadInputException.require(seconds >= 0.5 && seconds <= 30, "a sweep lasts from 0.5 to 30 s");
    }

    public double[] samples() {
        double highHz = 0.49 * sampleRateHz;
        double perNeper = seconds / log(highHz / LOW_HZ);
        double amplitude = Math.sqrt(2) * Decibels.toAmplitude(levelDbfs);
        double[] sweep = new double[(int) (seconds * sampleRateHz)];
        for (int i = 0; i < sweep.length; i++) {
            double time = (double) i / sampleRateHz;
            sweep[i] = amplitude
                    * Samples.raisedCosine(time / (0.04 * seconds))
                    * sin(2 * Math.PI * LOW_HZ * perNeper * (exp(time / perNeper) - 1));
        }
        Samples.fadeOut(sweep, (int) (0.003 * seconds * sampleRateHz));
        return sweep;
    }

    /** The response from the start of the recording on. Distortion falls before the response itself. */
    Stereo deconvolve(Stereo recording) {
        double[] played = samples();
        int size = Spectrum.fastSize(recording.frames() + played.length);
        Spectrum divisor = Spectrum.of(played, size);
        UnaryOperator<double[]> divide =
                ear -> Arrays.copyOf(Spectrum.of(ear, size).over(divisor, 1e-7).samples(), recording.frames());
        return new Stereo(divide.apply(recording.left()), divide.apply(recording.right()), sampleRateHz);
    }
}
