package org.tragus.stimuli.sound;

import static java.lang.StrictMath.sin;

import java.util.Arrays;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;

/** A sine that starts at phase zero. */
public record Tone(double frequencyHz, double seconds) implements Waveform {
    public Tone {
        BadInputException.require(frequencyHz > 0 && seconds > 0, "a tone needs a frequency and a duration above zero");
    }

    @Override
    public void requireFits(int sampleRateHz) {
        BadInputException.require(
                frequencyHz < sampleRateHz / 2.0,
                "a tone of {} Hz is not below half the sample rate of {} Hz",
                frequencyHz,
                sampleRateHz);
    }

    @Override
    public double[] samples(int sampleRateHz, RandomStream random) {
        double[] burst = new double[frames(sampleRateHz)];
        Arrays.setAll(burst, i -> sin(2 * Math.PI * frequencyHz * i / sampleRateHz));
        return burst;
    }
}
