package org.tragus.stimuli.render;

import java.util.Collections;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.sound.Noise;

/**
 * The highest sample and the highest short-term RMS that a sound reaches, or is expected to, in either ear.
 *
 * @param rms the highest RMS in any window of {@link #WINDOW_SECONDS}
 */
public record PeakLevels(double peak, double rms) {
    public static final double WINDOW_SECONDS = 0.125;

    /**
     * Noise peaks differently with each draw and each filter. A Gaussian sample passes 6.5 standard deviations once in
     * 10^10, which is 70 hours of sound.
     */
    private static final double NOISE_CREST_FACTOR = 6.5;
    /** A shorter burst splatters beyond its band, so its levels cannot be predicted from its spectrum alone. */
    private static final double MIN_STEADY_SECONDS = 0.05;

    /** Predicts the levels, including the reverberation of an interval that ended {@code gapSeconds} earlier. */
    public static PeakLevels of(Renderer renderer, Stimulus stimulus, double gapSeconds) {
        if (!(stimulus.sound().waveform() instanceof Noise noise)) {
            return rendered(renderer, stimulus, gapSeconds);
        }
        Stereo filter = renderer.filter(stimulus).taps();
        PeakLevels predicted = Stream.of(filter.left(), filter.right())
                .map(ear -> noise.through(ear, filter.sampleRateHz()))
                .map(filtered -> {
                    double rms = renderer.gain(stimulus) * Math.sqrt(filtered.power());
                    // The relative standard deviation of a window's RMS is 1 / (2 sqrt(bandwidth x time)).
                    double fluctuation =
                            1 + NOISE_CREST_FACTOR / (2 * Math.sqrt(filtered.bandwidthHz() * WINDOW_SECONDS));
                    return new PeakLevels(NOISE_CREST_FACTOR * rms, Math.min(NOISE_CREST_FACTOR, fluctuation) * rms);
                })
                .reduce(PeakLevels::max)
                .orElseThrow();
        return noise.seconds() >= MIN_STEADY_SECONDS
                ? predicted
                : predicted.max(rendered(renderer, stimulus, gapSeconds));
    }

    /** Measures the levels of rendered samples. */
    public static PeakLevels of(Stereo audio) {
        int window = (int) (WINDOW_SECONDS * audio.sampleRateHz());
        return new PeakLevels(
                audio.peak(),
                Math.sqrt(Math.max(maxWindowEnergy(audio.left(), window), maxWindowEnergy(audio.right(), window))
                        / window));
    }

    private PeakLevels max(PeakLevels other) {
        return new PeakLevels(Math.max(peak, other.peak), Math.max(rms, other.rms));
    }

    private static double maxWindowEnergy(double[] samples, int window) {
        double energy = 0;
        double max = 0;
        for (int i = 0; i < samples.length; i++) {
            energy += samples[i] * samples[i] - (i < window ? 0 : samples[i - window] * samples[i - window]);
            max = energy > max ? energy : max;
        }
        return max;
    }

    /** Measures the stimulus followed by copies of itself, since several intervals can fall into one window. */
    private static PeakLevels rendered(Renderer renderer, Stimulus stimulus, double gapSeconds) {
        RenderedInterval interval = renderer.render(stimulus, RandomStream.of(0, "headroom"));
        boolean apart = gapSeconds >= WINDOW_SECONDS + (double) interval.tailFrames() / renderer.sampleRateHz();
        int count = stimulus.sound().seconds() < WINDOW_SECONDS ? 4 : 2;
        return of(
                apart
                        ? interval.audio()
                        : RenderedTrial.of(Collections.nCopies(count, interval), gapSeconds)
                                .audio());
    }
}
