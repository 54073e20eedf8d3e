package org.tragus.stimuli.sound;

import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;

/** An empty interval: the reference of a detection task. */
public record Silence(double seconds) implements Waveform {
    public Silence {
        BadInputException.require(seconds > 0, "a silence needs a duration above zero");
    }

    @Override
    public double[] samples(int sampleRateHz, RandomStream random) {
        return new double[frames(sampleRateHz)];
    }

    @Override
    public int soundingFrames(int sampleRateHz) {
        return 0;
    }
}
