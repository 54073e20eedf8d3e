package org.tragus.stimuli.headphone;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sinh;

import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.input.BadInputException;

/**
 * A second-order filter of Bristow-Johnson's Audio EQ Cookbook, which AutoEq, Equalizer APO and REW all use. REW's
 * first-order filters are made by the same bilinear transform, and have no width.
 *
 * @param frequencyHz the centre; for a shelf, where it has half its gain
 * @param width Q, or the bandwidth in octaves if {@code inOctaves}
 */
record CookbookFilter(Shape shape, double frequencyHz, double gainDb, double width, boolean inOctaves) {
    enum Shape {
        PEAK,
        LOW_SHELF,
        HIGH_SHELF,
        LOW_PASS,
        HIGH_PASS,
        FIRST_ORDER_LOW_PASS,
        FIRST_ORDER_HIGH_PASS,
        BAND_PASS,
        NOTCH,
        ALL_PASS;

        boolean isFirstOrder() {
            return this == FIRST_ORDER_LOW_PASS || this == FIRST_ORDER_HIGH_PASS;
        }

        boolean isShelf() {
            return this == LOW_SHELF || this == HIGH_SHELF;
        }
    }

    /** Filters the samples in place. */
    void apply(double[] samples, int rateHz) {
        BadInputException.require(
                2 * frequencyHz < rateHz,
                "a filter at {} Hz needs a sample rate above {} Hz, and the rate is {} Hz",
                frequencyHz,
                2 * frequencyHz,
                rateHz);
        double angle = 2 * Math.PI * frequencyHz / rateHz;
        double cosine = cos(angle);
        double alpha = sin(angle) * (inOctaves ? sinh(log(2) / 2 * width * angle / sin(angle)) : 1 / (2 * width));
        double a = Decibels.toAmplitude(gainDb / 2);
        double[] numerator = switch (shape) {
            case PEAK -> new double[] {1 + alpha * a, -2 * cosine, 1 - alpha * a};
            case LOW_SHELF, HIGH_SHELF -> shelf(a, cosine, alpha);
            case LOW_PASS -> new double[] {(1 - cosine) / 2, 1 - cosine, (1 - cosine) / 2};
            case HIGH_PASS -> new double[] {(1 + cosine) / 2, -1 - cosine, (1 + cosine) / 2};
            case FIRST_ORDER_LOW_PASS -> new double[] {sin(angle), sin(angle), 0};
            case FIRST_ORDER_HIGH_PASS -> new double[] {1 + cosine, -1 - cosine, 0};
            case BAND_PASS -> new double[] {alpha, 0, -alpha};
            case NOTCH -> new double[] {1, -2 * cosine, 1};
            case ALL_PASS -> new double[] {1 - alpha, -2 * cosine, 1 + alpha};
        };
        double[] denominator = shape.isShelf()
                ? shelf(1 / a, cosine, alpha)
                : shape.isFirstOrder()
                        ? new double[] {sin(angle) + 1 + cosine, sin(angle) - 1 - cosine, 0}
                        : new double[] {1 + alpha / a, -2 * cosine, 1 - alpha / a};
        double first = 0;
        double second = 0;
        for (int i = 0; i < samples.length; i++) {
            double state = (samples[i] - denominator[1] * first - denominator[2] * second) / denominator[0];
            samples[i] = numerator[0] * state + numerator[1] * first + numerator[2] * second;
            second = first;
            // Subnormal numbers are slow to compute with.
            first = Math.abs(state) < 1e-100 ? 0 : state;
        }
    }

    /**
     * Returns the cookbook's numerator divided by A. Given 1 / A in place of A, it returns the denominator likewise.
     */
    private double[] shelf(double a, double cosine, double alpha) {
        double side = shape == Shape.LOW_SHELF ? 1 : -1;
        double outer = (a + 1) - side * (a - 1) * cosine;
        double slope = 2 * Math.sqrt(a) * alpha;
        return new double[] {outer + slope, 2 * (side * (a - 1) - (a + 1) * cosine), outer - slope};
    }
}
