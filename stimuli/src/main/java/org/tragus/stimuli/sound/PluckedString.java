package org.tragus.stimuli.sound;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;

import org.tragus.stimuli.dsp.RandomStream;

/** A synthetic guitar. The six open strings are plucked in turn, and their higher partials decay faster. */
public record PluckedString(double seconds) implements Waveform {
    private static final double[] STRINGS_HZ = {82.41, 110, 146.83, 196, 246.94, 329.63};
    private static final double NOTE_SECONDS = 0.25;
    private static final double PLUCK_POINT = 0.13;

    @Override
    public double[] samples(int sampleRateHz, RandomStream random) {
        double[] burst = new double[frames(sampleRateHz)];
        for (int note = 0; note * NOTE_SECONDS < seconds; note++) {
            double pitchHz = STRINGS_HZ[note % STRINGS_HZ.length];
            for (int partial = 1; partial * pitchHz < Math.min(10_000, 0.45 * sampleRateHz); partial++) {
                double hz = partial * pitchHz;
                addPartial(
                        burst,
                        (int) (note * NOTE_SECONDS * sampleRateHz),
                        hz / sampleRateHz,
                        sin(Math.PI * partial * PLUCK_POINT) / partial,
                        (3 + hz / 150) / sampleRateHz);
            }
        }
        return burst;
    }

    /** Adds a decaying sine, computed by its two-term recurrence, for 12 time constants. */
    private static void addPartial(
            double[] sum, int start, double cyclesPerFrame, double amplitude, double decayPerFrame) {
        double radius = exp(-decayPerFrame);
        double feedback = 2 * radius * cos(2 * Math.PI * cyclesPerFrame);
        double previous = 0;
        double value = amplitude * radius * sin(2 * Math.PI * cyclesPerFrame);
        int end = (int) Math.min(sum.length, start + 12 / decayPerFrame);
        for (int i = start + 1; i < end; i++) {
            sum[i] += value;
            double next = feedback * value - radius * radius * previous;
            previous = value;
            value = next;
        }
    }
}
