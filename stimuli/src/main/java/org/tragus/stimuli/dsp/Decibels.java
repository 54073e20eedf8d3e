package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

/** Converts between decibels and ratios. */
public final class Decibels {
    private Decibels() {}

    public static double toAmplitude(double decibels) {
        return pow(10, decibels / 20);
    }

    public static double ofAmplitude(double ratio) {
        return 20 * log10(ratio);
    }

    public static double ofPower(double ratio) {
        return 10 * log10(ratio);
    }
}
