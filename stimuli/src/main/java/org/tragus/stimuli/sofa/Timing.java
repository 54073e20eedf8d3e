package org.tragus.stimuli.sofa;

import java.util.Arrays;
import org.tragus.stimuli.dsp.SampleRates;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;

/**
 * The variables Data.SamplingRate and Data.Delay of a SOFA file.
 *
 * @param delays in samples, indexed by measurement (one or all), then ear, then one of {@code delayEmitters} emitters
 */
record Timing(int rateHz, double[] delays, int delayEmitters, DataLayout layout) {
    private static final String DELAY = "Data.Delay";
    private static final double MAX_DELAY_SECONDS = 1;
    /** Delays that all stay under this many samples were probably meant as seconds. */
    private static final double MIN_PLAUSIBLE_SAMPLES = 0.05;

    static Timing read(SofaFile file, DataLayout layout, ReadingNotes notes) {
        double[] rates = file.variable("Data.SamplingRate").values();
        BadInputException.require(
                Arrays.stream(rates).distinct().count() == 1, "Data.SamplingRate differs between measurements");
        int rateHz = BadInputException.naming(
                "Data.SamplingRate", () -> SampleRates.nearestWhole(rates[0], notice -> notes.warn("{}", notice)));
        if (!file.isFilled(DELAY)) {
            return new Timing(rateHz, new double[2], 1, layout);
        }
        SofaFile.Variable variable = file.rawVariable(DELAY);
        int[] shape = variable.shape();
        double[] stored = variable.values();
        double[] delays = stored.length == 1 ? new double[] {stored[0], stored[0]} : stored;
        int emitters = shape.length == 3 && shape[2] == layout.emitters() ? shape[2] : 1;
        BadInputException.require(
                delays.length == 2 * emitters
                        || (delays.length == 2 * emitters * layout.measurements()
                                && (shape.length == 1 || shape[0] == layout.measurements() || shape[0] == 1)),
                "{} has the shape {}, but needs 1 or {} rows of 2",
                DELAY,
                Arrays.toString(shape),
                layout.measurements());
        double longest = Arrays.stream(delays)
                .filter(MeasurementScreening::isNumber)
                .map(Math::abs)
                .max()
                .orElse(0);
        BadInputException.require(
                longest <= MAX_DELAY_SECONDS * rateHz,
                "{}, which counts samples, exceeds the limit of {} s",
                DELAY,
                MAX_DELAY_SECONDS);
        if (longest < MIN_PLAUSIBLE_SAMPLES) {
            notes.warn(
                    "{} is at most {}, and is read as samples, as AES69 prescribes; were seconds meant?",
                    DELAY,
                    longest);
        }
        return new Timing(rateHz, delays, emitters, layout);
    }

    Hrir response(int response, double[] left, double[] right) {
        int row = delays.length == 2 * delayEmitters ? 0 : response / layout.emitters();
        int first = 2 * row * delayEmitters + (delayEmitters == 1 ? 0 : response % layout.emitters());
        return new Hrir(
                new EarResponse(left, delays[first]), new EarResponse(right, delays[first + delayEmitters]), rateHz);
    }
}
