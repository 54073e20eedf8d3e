package org.tragus.stimuli.sound;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;

/** A synthetic voice: harmonics with vibrato, shaped by the formants of a woman's "ah". */
public record SungVowel(double pitchHz, double seconds) implements Waveform {
    private static final double[] FORMANTS_HZ = {850, 1220, 2810, 4100};
    private static final double[] WIDTHS_HZ = {110, 130, 180, 250};
    private static final double VIBRATO_HZ = 5.5;
    private static final double VIBRATO_DEPTH = 0.02;

    public SungVowel {
        BadInputException.require(pitchHz >= 60 && pitchHz <= 1200, "a sung pitch lies between 60 and 1200 Hz");
    }

    @Override
    public double[] samples(int sampleRateHz, RandomStream random) {
        double[] amplitudes = DoubleStream.iterate(
                        pitchHz, hz -> hz < Math.min(8000, 0.44 * sampleRateHz), hz -> hz + pitchHz)
                .map(SungVowel::amplitude)
                .toArray();
        double[] burst = new double[frames(sampleRateHz)];
        for (int i = 0; i < burst.length; i++) {
            double time = (double) i / sampleRateHz;
            double phase =
                    pitchHz * (2 * Math.PI * time + VIBRATO_DEPTH / VIBRATO_HZ * sin(2 * Math.PI * VIBRATO_HZ * time));
            double feedback = 2 * cos(phase);
            double previous = 0;
            double harmonic = sin(phase);
            for (double amplitude : amplitudes) {
                burst[i] += amplitude * harmonic;
                double next = feedback * harmonic - previous;
                previous = harmonic;
                harmonic = next;
            }
        }
        return burst;
    }

    /** The spectrum of a source that falls by 6 dB an octave, after parallel formant resonances. */
    private static double amplitude(double hz) {
        return IntStream.range(0, FORMANTS_HZ.length)
                        .mapToDouble(i -> 1 / hypot(1, 2 * (hz - FORMANTS_HZ[i]) / WIDTHS_HZ[i]))
                        .sum()
                / hz;
    }
}
