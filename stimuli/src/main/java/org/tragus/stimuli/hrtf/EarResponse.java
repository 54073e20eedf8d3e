package org.tragus.stimuli.hrtf;

import java.util.Arrays;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;

/**
 * The impulse response at one ear.
 *
 * @param delaySamples a further delay, which may be fractional or negative
 * @param marginTaps the number of taps that were added before the measured ones to hold pre-ringing
 */
public record EarResponse(double[] taps, double delaySamples, int marginTaps) {
    public EarResponse(double[] taps, double delaySamples) {
        this(taps, delaySamples, 0);
    }

    public EarResponse delayed(double samples) {
        return new EarResponse(taps, delaySamples + samples, marginTaps);
    }

    public EarResponse withTaps(double[] newTaps) {
        return new EarResponse(newTaps, delaySamples, marginTaps);
    }

    public EarResponse scaled(double factor) {
        return withTaps(Samples.scaled(taps, factor));
    }

    /** The spectrum, from a transform of the response's own length. */
    public Spectrum spectrum() {
        return Spectrum.of(taps, taps.length);
    }

    /** The arrival time in samples, the delay included. */
    public double onsetSamples(int sampleRateHz) {
        return delaySamples + Onset.of(taps, sampleRateHz);
    }

    /** The levels at the bins of a transform of this size, even if the response is longer; at least -140 dB. */
    public double[] levelsDb(int size) {
        return Arrays.stream(Spectrum.wrapped(taps, size).magnitudes())
                .map(magnitude -> Decibels.ofAmplitude(Math.max(1e-7, magnitude)))
                .toArray();
    }
}
