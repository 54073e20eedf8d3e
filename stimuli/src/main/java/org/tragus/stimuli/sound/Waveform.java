package org.tragus.stimuli.sound;

import org.tragus.stimuli.dsp.RandomStream;

/** One burst of a sound, before its ramps. Its scale does not matter, since the renderer sets the level. */
public interface Waveform {
    double seconds();

    /** The burst, {@link #frames} long. */
    double[] samples(int sampleRateHz, RandomStream random);

    default int frames(int sampleRateHz) {
        return (int) Math.max(1, Math.round(seconds() * sampleRateHz));
    }

    /** How many of the frames count when the level is measured. */
    default int soundingFrames(int sampleRateHz) {
        return frames(sampleRateHz);
    }

    /** Whether every burst is drawn anew. */
    default boolean fresh() {
        return false;
    }

    /** Refuses a sample rate that cannot carry this waveform. */
    default void requireFits(int sampleRateHz) {}
}
