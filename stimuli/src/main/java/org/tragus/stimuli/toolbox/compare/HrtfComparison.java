package org.tragus.stimuli.toolbox.compare;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;

/** Two HRTFs on those directions of the first that the second covers, where it is interpolated if need be. */
public record HrtfComparison(Hrtf first, Hrtf second, List<Direction> directions) {
    public static HrtfComparison of(Hrtf first, Hrtf second) {
        List<Direction> shared = (first.directions().isEmpty() ? second : first)
                .grid().stream().filter(second::covers).toList();
        BadInputException.require(!shared.isEmpty(), "the two HRTFs have no direction in common");
        return new HrtfComparison(first, second, shared);
    }

    /** On the bins of the lower sample rate. */
    public MagnitudeLevels levels(Hrtf either) {
        return MagnitudeLevels.of(either, directions, Math.min(first.sampleRateHz(), second.sampleRateHz()));
    }

    /** First minus second, in dB, in the octave around a frequency. */
    public double[] ildErrors(double centreHz) {
        return directions.parallelStream()
                .mapToDouble(
                        at -> first.at(at).octaveIldDb(centreHz) - second.at(at).octaveIldDb(centreHz))
                .toArray();
    }

    /** For each direction, a threshold in us from a curve over the lateral angle. */
    public double[] jnds(JndCurve curve) {
        return directions.stream()
                .mapToDouble(
                        at -> curve.at(Math.toDegrees(asin(Math.abs(at.vector().y())))))
                .toArray();
    }

    /** The change of interaural phase from 150 Hz to 1.5 kHz, in thresholds, with each auditory filter counting alike (Rasumow et al. 2014, equation 4). */
    public double[] phaseSensitivities(JndCurve jndMicroseconds) {
        double[] hertz = IntStream.rangeClosed(3, 30).mapToDouble(i -> 50.0 * i).toArray();
        double[] weights = MathArrays.normalizeArray(
                Arrays.stream(hertz)
                        .map(hz -> 1 / (24.7 * (4.37 * hz / 1000 + 1)))
                        .toArray(),
                1);
        return directions.parallelStream()
                .mapToDouble(at -> {
                    Hrir one = first.at(at);
                    Hrir other = second.at(at);
                    return MathArrays.linearCombination(
                            weights,
                            Arrays.stream(hertz)
                                    .map(hz -> Math.abs(StrictMath.IEEEremainder(
                                                    interauralPhase(one, hz) - interauralPhase(other, hz), 2 * Math.PI))
                                            / (2e-6 * Math.PI * hz * jndMicroseconds.at(hz)))
                                    .toArray());
                })
                .toArray();
    }

    private static double interauralPhase(Hrir response, double hertz) {
        double step = 2 * Math.PI * hertz / response.sampleRateHz();
        return phase(response.left(), step) - phase(response.right(), step);
    }

    /** By Goertzel's recurrence, run from the last tap to the first. */
    private static double phase(EarResponse ear, double step) {
        double cosine = cos(step);
        double last = 0;
        double before = 0;
        for (int i = ear.taps().length - 1; i >= 0; i--) {
            double next = ear.taps()[i] + 2 * cosine * last - before;
            before = last;
            last = next;
        }
        return atan2(-before * sin(step), last - before * cosine) - step * ear.delaySamples();
    }
}
