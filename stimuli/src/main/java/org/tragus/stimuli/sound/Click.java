package org.tragus.stimuli.sound;

import java.util.Arrays;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;

/** A rectangular pulse of a whole number of samples, and at least one. */
public record Click(double seconds) implements Waveform {
    public Click {
        BadInputException.require(seconds >= 0, "a click cannot have a negative duration");
    }

    @Override
    public double[] samples(int sampleRateHz, RandomStream random) {
        double[] burst = new double[frames(sampleRateHz)];
        Arrays.fill(burst, 1);
        return burst;
    }
}
