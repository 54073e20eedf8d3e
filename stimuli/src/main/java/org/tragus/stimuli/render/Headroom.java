package org.tragus.stimuli.render;

import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Sound;

/** Foresees how high a stimulus will peak. */
public final class Headroom {
    /**
     * Noise peaks differently with each draw and each filter. A Gaussian sample passes 6.5 standard deviations once in 10^10, which
     * is 70 hours of sound.
     */
    private static final double NOISE_CREST = 6.5;

    private Headroom() {}

    /** The highest sample to expect, with what may still ring from an interval that ended {@code gapSeconds} before. */
    public static double peak(Renderer renderer, Stimulus stimulus, double gapSeconds) {
        Rendering rendering = renderer.render(stimulus, RandomStream.of(0, "headroom"));
        Stereo audio = rendering.audio();
        double peak = audio.peak();
        Sound sound = stimulus.sound();
        if (sound.waveform() instanceof Noise) {
            // Each pair of raised-cosine ramps lacks 5/4 of a ramp's length in energy.
            double fullFrames = sound.soundingFrames(audio.sampleRateHz())
                    - 1.25 * sound.count() * sound.rampSeconds() * audio.sampleRateHz();
            double energy = Math.max(Samples.energy(audio.left()), Samples.energy(audio.right()));
            peak = Math.max(peak, NOISE_CREST * Math.sqrt(energy / Math.max(1, fullFrames)));
        }
        int next = rendering.startFrame() + rendering.soundFrames() + (int) (gapSeconds * audio.sampleRateHz());
        double ringing = 0;
        for (int i = next; i < audio.frames(); i++) {
            ringing = Math.max(ringing, Math.max(Math.abs(audio.left()[i]), Math.abs(audio.right()[i])));
        }
        return peak + ringing;
    }
}
