package org.tragus.stimuli.dsp;

import java.util.function.Consumer;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Checks the rates that files state. These need not be whole: Tucker-Davis systems run at 48828.125 Hz. */
public final class SampleRates {
    /** A rate this close to a whole number is that number, stored with a rounding error. */
    private static final double ROUNDING_TOLERANCE_HZ = 0.01;

    private SampleRates() {}

    /** The rate without any rounding error. Throws if it is outside the usable range. */
    public static double exact(double rateHz) {
        BadInputException.require(
                rateHz >= Resampler.MIN_RATE_HZ && rateHz <= Resampler.MAX_RATE_HZ,
                "a sample rate lies between 1 and 768 kHz, and {} Hz does not",
                rateHz);
        return isWhole(rateHz) ? Math.rint(rateHz) : rateHz;
    }

    static boolean isWhole(double rateHz) {
        return Math.abs(rateHz - Math.rint(rateHz)) < ROUNDING_TOLERANCE_HZ;
    }

    /**
     * The whole rate at which to use an impulse response, with a notice if the stated rate differs. Keeping the taps
     * moves an ITD by nanoseconds, whereas resampling them would add ringing and change the top of the band.
     */
    public static int nearestWhole(double rateHz, Consumer<String> notices) {
        int whole = (int) Math.round(exact(rateHz));
        if (!isWhole(rateHz)) {
            notices.accept(Numbers.fill(
                    "the sample rate of {} Hz is taken as {} Hz, which changes times and frequencies by {} parts in a million",
                    Numbers.significant(rateHz, 10),
                    whole,
                    Numbers.significant(1e6 * Math.abs(whole / rateHz - 1), 2)));
        }
        return whole;
    }
}
