package org.tragus.stimuli.sound;

import org.tragus.stimuli.dsp.RandomStream;

/** One burst of a sound, before its ramps. Its scale does not matter, since the renderer sets the level. */
public interface Waveform {
    double seconds();

    /** The samples of the burst, which is {@link #frames} long. */
    double[] samples(int sampleRateHz, RandomStream random);

    default int frames(int sampleRateHz) {
        return (int) Math.max(1, Math.round(seconds() * sampleRateHz));
    }

    /** The number of frames that count when the level is measured. */
    default int soundingFrames(int sampleRateHz) {
        return frames(sampleRateHz);
    }

    /** Whether every burst is drawn anew, as running noise is and frozen noise is not. */
    default boolean fresh() {
        return false;
    }

    /** Throws if this waveform cannot be represented at the sample rate. */
    default void requireFits(int sampleRateHz) {}
}
