package org.tragus.protocols.procedure;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

import org.apache.commons.math3.special.Erf;
import org.tragus.stimuli.input.BadInputException;

/**
 * The probability of a correct response, with the parameters of Watson and Pelli (1983).
 *
 * @param slope beta for the Weibull function, or one over the standard deviation for the normal
 * @param lapse delta, the proportion of trials that are answered blindly; the ceiling is 1 - lapse (1 - guess)
 * @param guess gamma, the chance rate of the task
 */
public record PsychometricFunction(Shape shape, double slope, double lapse, double guess) {
    /** The curve between chance and the ceiling. */
    public enum Shape {
        WEIBULL,
        NORMAL
    }

    public static PsychometricFunction weibull(double slope, double lapse, double guess) {
        return new PsychometricFunction(Shape.WEIBULL, slope, lapse, guess);
    }

    /** For the Weibull function {@code x} is in decades. */
    public double probability(double x) {
        double missed = shape == Shape.WEIBULL ? exp(-pow(10, slope * x)) : Erf.erfc(slope * x / Math.sqrt(2)) / 2;
        return probabilityGivenMiss(missed);
    }

    /** The probability of a correct response, given the probability that the difference is not heard. */
    public double probabilityGivenMiss(double missed) {
        return lapse * guess + (1 - lapse) * (1 - (1 - guess) * missed);
    }

    public double ceiling() {
        return 1 - lapse * (1 - guess);
    }

    /** The {@code x} at which the probability is {@code criterion}, which must lie between chance and the ceiling. */
    public double inverse(double criterion) {
        BadInputException.require(
                criterion > guess && criterion < ceiling(),
                "a criterion of {} cannot be reached: it must lie above the task's chance rate of {} and below the"
                        + " ceiling of {} that the lapse rate leaves",
                criterion,
                guess,
                ceiling());
        double missed = (1 - (criterion - lapse * guess) / (1 - lapse)) / (1 - guess);
        return (shape == Shape.WEIBULL ? log10(-log(missed)) : Math.sqrt(2) * Erf.erfcInv(2 * missed)) / slope;
    }
}
