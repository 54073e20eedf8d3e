package org.tragus.stimuli.modify.filter;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.tan;

import java.util.Arrays;
import org.tragus.stimuli.dsp.Biquad;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** One band of a parametric equalizer (Bristow-Johnson's Audio EQ Cookbook). Its ringing lengthens the response. */
public record Equalizer(Equalizer.Shape shape, double frequencyHz, double gainDb, double quality)
        implements Modification {
    private static final double DECAYED_AMPLITUDE = 1e-4;

    /** A shelf has half its gain at its frequency. */
    public enum Shape {
        PEAK,
        LOW_SHELF,
        HIGH_SHELF
    }

    public Equalizer {
        BadInputException.require(
                frequencyHz >= 20 && Math.abs(gainDb) <= 40 && quality >= 0.1 && quality <= 20,
                "an equalizer needs at least 20 Hz, a gain within 40 dB, and a q from 0.1 to 20");
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        BadInputException.require(
                2 * frequencyHz < response.sampleRateHz(),
                "{} Hz is above half of the HRTF's sample rate",
                frequencyHz);
        if (gainDb == 0) {
            return response;
        }
        double angle = 2 * Math.PI * frequencyHz / response.sampleRateHz();
        double rootGain = Decibels.toAmplitude(gainDb / 2);
        double[] numerator = polynomial(angle, rootGain);
        double[] denominator = polynomial(angle, 1 / rootGain);
        double half = Math.abs(denominator[1] / denominator[0]) / 2;
        double poleRadius = Math.max(
                Math.sqrt(Math.abs(denominator[2] / denominator[0])),
                half * half > denominator[2] / denominator[0]
                        ? half + Math.sqrt(half * half - denominator[2] / denominator[0])
                        : 0);
        int ringingTaps = (int) Math.min(response.sampleRateHz(), 2 + log(DECAYED_AMPLITUDE) / log(poleRadius));
        return response.mapEars(ear -> {
            double[] out = Arrays.copyOf(ear.taps(), ear.taps().length + ringingTaps);
            double first = 0;
            double second = 0;
            for (int i = 0; i < out.length; i++) {
                double state = (out[i] - denominator[1] * first - denominator[2] * second) / denominator[0];
                out[i] = numerator[0] * state + numerator[1] * first + numerator[2] * second;
                second = first;
                first = state;
            }
            return ear.withTaps(out);
        });
    }

    /** Returns the band's gain at a frequency below half the sample rate. */
    public double gainDbAt(double hertz, int sampleRateHz) {
        double centreAngle = 2 * Math.PI * frequencyHz / sampleRateHz;
        double rootGain = Decibels.toAmplitude(gainDb / 2);
        double angle = 2 * Math.PI * hertz / sampleRateHz;
        return Decibels.ofPower(Biquad.power(polynomial(centreAngle, rootGain), angle)
                / Biquad.power(polynomial(centreAngle, 1 / rootGain), angle));
    }

    /** The bilinear transform of s^2 + (A / q) s + 1 for a peak. A shelf has sqrt(A) / q, and A at its own end. */
    private double[] polynomial(double angle, double a) {
        double k = tan(angle / 2);
        double linear = k * (shape == Shape.PEAK ? a : Math.sqrt(a)) / quality;
        double constant = k * k * (shape == Shape.LOW_SHELF ? a : 1);
        double square = shape == Shape.HIGH_SHELF ? a : 1;
        return new double[] {square + linear + constant, 2 * (constant - square), square - linear + constant};
    }
}
