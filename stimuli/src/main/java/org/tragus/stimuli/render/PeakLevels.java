package org.tragus.stimuli.render;

import java.util.Collections;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.sound.Noise;

/**
 * The most that a stimulus is expected to reach in either ear.
 *
 * @param rms over any {@link #WINDOW_SECONDS}
 */
public record PeakLevels(double peak, double rms) {
    public static final double WINDOW_SECONDS = 0.125;

    /**
     * Noise peaks differently with each draw and each filter. A Gaussian sample passes 6.5 standard deviations once in
     * 10^10, which is 70 hours of sound.
     */
    private static final double NOISE_CREST = 6.5;
    /** A burst shorter than this spreads beyond its band, so its spectrum alone does not tell. */
    private static final double STEADY_SECONDS = 0.05;

    /** Foresees it, with what may still ring from an interval that ended {@code gapSeconds} before. */
    public static PeakLevels of(Renderer renderer, Stimulus stimulus, double gapSeconds) {
        if (!(stimulus.sound().waveform() instanceof Noise noise)) {
            return rendered(renderer, stimulus, gapSeconds);
        }
        Stereo filter = renderer.filter(stimulus).taps();
        PeakLevels foreseen = Stream.of(filter.left(), filter.right())
                .map(ear -> noise.through(ear, filter.sampleRateHz()))
                .map(heard -> {
                    double rms = renderer.gain(stimulus) * Math.sqrt(heard.power());
                    // The RMS of a window varies by 1 / (2 sqrt(bandwidth x time)) of itself.
                    double swing = 1 + NOISE_CREST / (2 * Math.sqrt(heard.bandwidthHz() * WINDOW_SECONDS));
                    return new PeakLevels(NOISE_CREST * rms, Math.min(NOISE_CREST, swing) * rms);
                })
                .reduce(PeakLevels::or)
                .orElseThrow();
        return noise.seconds() >= STEADY_SECONDS ? foreseen : foreseen.or(rendered(renderer, stimulus, gapSeconds));
    }

    /** Measures finished samples. */
    public static PeakLevels of(Stereo audio) {
        int window = (int) (WINDOW_SECONDS * audio.sampleRateHz());
        return new PeakLevels(
                audio.peak(),
                Math.sqrt(Math.max(mostEnergy(audio.left(), window), mostEnergy(audio.right(), window)) / window));
    }

    private PeakLevels or(PeakLevels other) {
        return new PeakLevels(Math.max(peak, other.peak), Math.max(rms, other.rms));
    }

    private static double mostEnergy(double[] samples, int window) {
        double energy = 0;
        double most = 0;
        for (int i = 0; i < samples.length; i++) {
            energy += samples[i] * samples[i] - (i < window ? 0 : samples[i - window] * samples[i - window]);
            most = energy > most ? energy : most;
        }
        return most;
    }

    /** A short sound is followed by itself, since several intervals can fall into one window. */
    private static PeakLevels rendered(Renderer renderer, Stimulus stimulus, double gapSeconds) {
        RenderedInterval rendering = renderer.render(stimulus, RandomStream.of(0, "headroom"));
        boolean apart = gapSeconds >= WINDOW_SECONDS + (double) rendering.tailFrames() / renderer.sampleRateHz();
        int count = stimulus.sound().seconds() < WINDOW_SECONDS ? 4 : 2;
        return of(
                apart
                        ? rendering.audio()
                        : RenderedTrial.of(Collections.nCopies(count, rendering), gapSeconds)
                                .audio());
    }
}
