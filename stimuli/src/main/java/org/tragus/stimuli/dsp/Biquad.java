package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

/** The frequency response of second-order filter sections. */
public final class Biquad {
    private Biquad() {}

    /** The squared magnitude of c0 + c1 / z + c2 / z^2 on the unit circle; the angle is in radians per sample. */
    public static double power(double[] coefficients, double angle) {
        double real = (coefficients[0] + coefficients[2]) * cos(angle) + coefficients[1];
        double imaginary = (coefficients[0] - coefficients[2]) * sin(angle);
        return real * real + imaginary * imaginary;
    }
}
