package org.tragus.stimuli.hrtf;

import org.tragus.stimuli.dsp.Convolution;
import org.tragus.stimuli.dsp.Stereo;

/**
 * A filter for each ear, ready to convolve with.
 *
 * @param leadFrames how many taps come before time zero, in both ears alike
 */
public record BinauralFilter(Stereo taps, int leadFrames) {
    public Stereo apply(double[] mono) {
        return new Stereo(Convolution.of(mono, taps.left()), Convolution.of(mono, taps.right()), taps.sampleRateHz());
    }

    /** The cascade of this filter and another at the same rate. */
    public BinauralFilter then(BinauralFilter next) {
        return new BinauralFilter(
                new Stereo(
                        Convolution.of(taps.left(), next.taps.left()),
                        Convolution.of(taps.right(), next.taps.right()),
                        taps.sampleRateHz()),
                leadFrames + next.leadFrames);
    }
}
