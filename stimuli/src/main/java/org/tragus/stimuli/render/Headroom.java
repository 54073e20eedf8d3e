package org.tragus.stimuli.render;

import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.sound.Noise;

/** Foresees how high a stimulus will peak. */
public final class Headroom {
    /**
     * Noise peaks differently with each draw and each filter. A Gaussian sample passes 6.5 standard deviations once in
     * 10^10, which is 70 hours of sound.
     */
    private static final double NOISE_CREST = 6.5;
    /** A burst shorter than this spreads beyond its band, so its spectrum alone does not tell. */
    private static final double STEADY_SECONDS = 0.05;

    private Headroom() {}

    /** The highest sample to expect, with what may still ring from an interval that ended {@code gapSeconds} before. */
    public static double peak(Renderer renderer, Stimulus stimulus, double gapSeconds) {
        if (!(stimulus.sound().waveform() instanceof Noise noise)) {
            return renderedPeak(renderer, stimulus, gapSeconds);
        }
        Stereo filter = renderer.filter(stimulus).taps();
        double power = Math.max(
                noise.powerThrough(filter.left(), filter.sampleRateHz()),
                noise.powerThrough(filter.right(), filter.sampleRateHz()));
        double peak = NOISE_CREST * renderer.gain(stimulus) * Math.sqrt(power);
        return noise.seconds() >= STEADY_SECONDS ? peak : Math.max(peak, renderedPeak(renderer, stimulus, gapSeconds));
    }

    private static double renderedPeak(Renderer renderer, Stimulus stimulus, double gapSeconds) {
        Rendering rendering = renderer.render(stimulus, RandomStream.of(0, "headroom"));
        Stereo audio = rendering.audio();
        int next = rendering.startFrame() + rendering.soundFrames() + (int) (gapSeconds * audio.sampleRateHz());
        double ringing = 0;
        for (int i = next; i < audio.frames(); i++) {
            ringing = Math.max(ringing, Math.max(Math.abs(audio.left()[i]), Math.abs(audio.right()[i])));
        }
        return audio.peak() + ringing;
    }
}
