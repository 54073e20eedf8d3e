package org.tragus.stimuli.hrtf;

import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.dsp.Samples;

/** The impulse response at one ear, and a further delay in samples that may be fractional or negative. */
public record EarResponse(double[] taps, double delaySamples) {
    public EarResponse delayed(double samples) {
        return new EarResponse(taps, delaySamples + samples);
    }

    public EarResponse withTaps(double[] newTaps) {
        return new EarResponse(newTaps, delaySamples);
    }

    public EarResponse scaled(double factor) {
        return withTaps(Samples.scaled(taps, factor));
    }

    double onsetSamples(int sampleRateHz) {
        return delaySamples + Onset.of(taps, sampleRateHz);
    }
}
