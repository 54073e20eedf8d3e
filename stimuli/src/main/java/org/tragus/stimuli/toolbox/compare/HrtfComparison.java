package org.tragus.stimuli.toolbox.compare;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.dsp.LeastSquares;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;

/**
 * Compares two HRTFs at those directions of the first that the second covers, interpolating the second if necessary. An
 * error is the first minus the second, and an array has one value for each direction.
 */
public record HrtfComparison(Hrtf first, Hrtf second, List<Direction> directions) {
    /** The centres of the octaves in which Gutierrez-Parera et al. (2022) compare ILDs. */
    public static final List<Integer> ILD_OCTAVES_HZ = List.of(500, 2000, 5000);

    public static HrtfComparison of(Hrtf first, Hrtf second) {
        List<Direction> shared = (first.directions().isEmpty() ? second : first)
                .grid().stream().filter(second::covers).toList();
        BadInputException.require(!shared.isEmpty(), "the two HRTFs have no direction in common");
        return new HrtfComparison(first, second, shared);
    }

    /** Returns the levels of either HRTF, on the frequency bins of the lower sample rate. */
    public MagnitudeLevels levels(Hrtf either) {
        return MagnitudeLevels.of(either, directions, Math.min(first.sampleRateHz(), second.sampleRateHz()));
    }

    /** Returns the ISSD of each direction in dB^2, averaged over both ears. */
    public double[] issds() {
        double[] byEar = levels(first).variances(levels(second));
        return IntStream.range(0, directions.size())
                .mapToDouble(i -> (byEar[2 * i] + byEar[2 * i + 1]) / 2)
                .toArray();
    }

    /** Returns the ITD errors in us (Bomhardt 2017, eq. 5.15). */
    public double[] itdErrors(ItdEstimator estimator) {
        double[] firstItds = estimator.seconds(first, directions);
        return Samples.scaled(MathArrays.ebeSubtract(firstItds, estimator.seconds(second, directions)), 1e6);
    }

    /** Returns the least-squares factor from the second's horizontal ITDs to the first's, or NaN if they share none. */
    public double bestItdScale(ItdEstimator estimator) {
        List<Direction> plane =
                first.horizontalPlane().stream().filter(second::covers).toList();
        return plane.isEmpty()
                ? Double.NaN
                : LeastSquares.factor(estimator.seconds(second, plane), estimator.seconds(first, plane));
    }

    /** Returns the ILD errors in dB, in the octave around a frequency (Gutierrez-Parera et al. 2022, eq. 1). */
    public double[] ildErrors(double centreHz) {
        return directions.parallelStream()
                .mapToDouble(
                        at -> first.at(at).octaveIldDb(centreHz) - second.at(at).octaveIldDb(centreHz))
                .toArray();
    }

    /** Returns the just-noticeable differences in us, from a curve over the lateral angle. */
    public double[] jnds(JndCurve curve) {
        return directions.stream()
                .mapToDouble(
                        at -> curve.at(Math.toDegrees(asin(Math.abs(at.vector().y())))))
                .toArray();
    }

    /**
     * Returns the change of interaural phase from 150 Hz to 1.5 kHz, in multiples of its threshold, with equal weight
     * for each auditory filter (Rasumow et al. 2014, eq. 4).
     */
    public double[] phaseSensitivities(JndCurve jndMicroseconds) {
        double[] hertz = IntStream.rangeClosed(3, 30).mapToDouble(i -> 50.0 * i).toArray();
        double[] weights = MathArrays.normalizeArray(
                Arrays.stream(hertz).map(hz -> 1 / erbHz(hz)).toArray(), 1);
        return directions.parallelStream()
                .mapToDouble(at -> MathArrays.linearCombination(weights, phaseChanges(at, hertz, jndMicroseconds)))
                .toArray();
    }

    private double[] phaseChanges(Direction at, double[] frequenciesHz, JndCurve jndMicroseconds) {
        Hrir one = first.at(at);
        Hrir other = second.at(at);
        return Arrays.stream(frequenciesHz)
                .map(hz -> Math.abs(StrictMath.IEEEremainder(
                                interauralPhase(one, hz) - interauralPhase(other, hz), 2 * Math.PI))
                        / (2e-6 * Math.PI * hz * jndMicroseconds.at(hz)))
                .toArray();
    }

    /** The equivalent rectangular bandwidth of an auditory filter (Glasberg and Moore 1990). */
    private static double erbHz(double hertz) {
        return 24.7 * (4.37 * hertz / 1000 + 1);
    }

    private static double interauralPhase(Hrir response, double hertz) {
        double step = 2 * Math.PI * hertz / response.sampleRateHz();
        return phase(response.left(), step) - phase(response.right(), step);
    }

    /**
     * Returns the phase at {@code step} radians per sample, by Goertzel's recurrence from the last tap to the first.
     */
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
