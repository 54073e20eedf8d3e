package org.tragus.stimuli.modify.filter;

import java.util.Arrays;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.MinimumPhase;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.input.BadInputException;

/** Minimum-phase filters that undo a magnitude spectrum. */
final class InverseFilter {
    private InverseFilter() {}

    /** Limits the boost by flooring the magnitudes at {@code rangeDb} below their peak. */
    static double[] of(double[] magnitudes, double rangeDb) {
        double floor = Samples.peak(magnitudes) * Decibels.toAmplitude(-rangeDb);
        BadInputException.require(floor > 0, "a silent response cannot be inverted");
        double[] taps = Arrays.copyOf(
                MinimumPhase.of(Arrays.stream(magnitudes)
                        .map(magnitude -> 1 / Math.max(floor, magnitude))
                        .toArray()),
                magnitudes.length - 1);
        Samples.fadeOut(taps, taps.length / 4);
        return taps;
    }
}
