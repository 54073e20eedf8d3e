package org.tragus.stimuli.sound;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.FractionalResampler;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.dsp.Samples;

/** One channel of recorded sound, resampled as needed. */
public final class Recording implements Waveform {
    private static final double PAUSE_POWER_RATIO = 1e-6;

    private final double[] original;
    private final double originalRateHz;
    private final Map<Integer, double[]> byRate = new ConcurrentHashMap<>();

    /** The rate need not be a whole number. */
    public Recording(double[] samples, double sampleRateHz) {
        original = samples;
        originalRateHz = sampleRateHz;
    }

    @Override
    public double seconds() {
        return original.length / originalRateHz;
    }

    @Override
    public double[] samples(int sampleRateHz, RandomStream random) {
        return byRate.computeIfAbsent(
                sampleRateHz,
                rate -> originalRateHz == Math.rint(originalRateHz)
                        ? new Resampler((int) originalRateHz, rate).apply(original, 0, 0, frames(rate))
                        : FractionalResampler.apply(original, originalRateHz, rate, frames(rate)));
    }

    /** Pauses do not count, since they would raise the level of the rest. They lie 60 dB below the loudest 10 ms. */
    @Override
    public int soundingFrames(int sampleRateHz) {
        int segmentFrames = (int) originalRateHz / 100;
        List<double[]> segments = IntStream.iterate(0, start -> start < original.length, start -> start + segmentFrames)
                .mapToObj(
                        start -> Arrays.copyOfRange(original, start, Math.min(original.length, start + segmentFrames)))
                .toList();
        double loudest = segments.stream().mapToDouble(Samples::energy).max().orElse(0);
        long sounding = segments.stream()
                .filter(part -> Samples.energy(part) > PAUSE_POWER_RATIO * loudest)
                .mapToLong(part -> part.length)
                .sum();
        return (int) Math.ceil((double) sounding * sampleRateHz / originalRateHz);
    }
}
