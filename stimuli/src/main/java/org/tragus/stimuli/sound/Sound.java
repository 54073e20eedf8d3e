package org.tragus.stimuli.sound;

import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.input.BadInputException;

/** Bursts of a waveform, each with raised-cosine ramps that lie within its duration, and silence between them. */
public record Sound(Waveform waveform, double rampSeconds, int count, double gapSeconds) {
    public static final double MAX_SECONDS = 60;

    public Sound {
        BadInputException.require(count >= 1 && gapSeconds >= 0, "a sound needs a burst, and a gap of zero or more");
        BadInputException.require(
                rampSeconds >= 0 && 2 * rampSeconds <= waveform.seconds() + 1e-12,
                "two ramps of {} ms do not fit into a duration of {} ms; shorten the ramp",
                rampSeconds * 1000,
                waveform.seconds() * 1000);
        double seconds = count * (waveform.seconds() + gapSeconds) - gapSeconds;
        BadInputException.require(
                seconds <= MAX_SECONDS, "the sound lasts {} s, and the limit is {} s", seconds, MAX_SECONDS);
    }

    public double seconds() {
        return count * (waveform.seconds() + gapSeconds) - gapSeconds;
    }

    public int soundingFrames(int sampleRateHz) {
        return count * waveform.soundingFrames(sampleRateHz);
    }

    public double[] samples(int sampleRateHz, RandomStream random) {
        waveform.requireFits(sampleRateHz);
        int frames = waveform.frames(sampleRateHz);
        int period = frames + (int) Math.round(gapSeconds * sampleRateHz);
        double[] result = new double[(count - 1) * period + frames];
        double[] burst = burst(sampleRateHz, random);
        for (int i = 0; i < count; i++) {
            if (i > 0 && waveform.fresh()) {
                burst = burst(sampleRateHz, random);
            }
            System.arraycopy(burst, 0, result, i * period, frames);
        }
        return result;
    }

    private double[] burst(int sampleRateHz, RandomStream random) {
        double[] burst = waveform.samples(sampleRateHz, random).clone();
        double rampFrames = rampSeconds * sampleRateHz;
        for (int i = 0; i < Math.min(rampFrames, burst.length); i++) {
            double gain = Samples.raisedCosine(i / rampFrames);
            burst[i] *= gain;
            burst[burst.length - 1 - i] *= gain;
        }
        return burst;
    }
}
