package org.tragus.hardware.audio;

/**
 * The limits on each channel that reaches the sound card, as amplitudes where full scale is 1.
 *
 * @param rms the limit on the RMS over any {@link #WINDOW_SECONDS}
 */
public record Ceiling(double rms, double peak) {
    /** The time constant of a sound level meter's "fast" setting. */
    public static final double WINDOW_SECONDS = 0.125;

    public Ceiling {
        if (!(rms > 0 && peak > 0)) {
            throw new IllegalArgumentException("A ceiling lies above zero");
        }
        peak = Math.min(1, peak);
    }
}
