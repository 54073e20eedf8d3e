package org.tragus.stimuli.toolbox.itd;

import static java.lang.StrictMath.pow;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.tragus.stimuli.dsp.MinimumPhase;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;

/** Methods that estimate the ITD of a response to a fraction of a sample. */
public enum ItdEstimator {
    /** The difference between the ears' onsets, as in {@link Hrir#itdSeconds}. */
    ONSET,
    /** The peak of the interaural cross-correlation below 2 kHz (Bomhardt 2017, eq. 5.6). */
    CROSS_CORRELATION,
    /** The mean interaural phase delay from 200 Hz to 2 kHz (Bomhardt 2017, eq. 5.4 and 5.5). */
    PHASE_DELAY,
    /** Each ear's delay is the peak of its correlation with its minimum-phase version (Nam et al. 2008). */
    MINIMUM_PHASE;

    private static final int UPSAMPLING = 4;
    private static final double MIN_HZ = 200;
    private static final double MAX_HZ = 2000;
    private static final int ROLL_OFF_EXPONENT = 8;

    public double seconds(Hrir response) {
        int rateHz = response.sampleRateHz();
        int size = Spectrum.fastSize(Math.max(rateHz / 50, 2 * response.left().taps().length));
        double binHz = (double) rateHz / size;
        double storedItd = (response.right().delaySamples() - response.left().delaySamples()) / rateHz;
        Function<EarResponse, Spectrum> spectrum = ear -> Spectrum.of(ear.taps(), size);
        Supplier<Spectrum> cross =
                () -> spectrum.apply(response.right()).timesConjugate(spectrum.apply(response.left()));
        return switch (this) {
            case ONSET -> response.itdSeconds();
            case CROSS_CORRELATION ->
                storedItd
                        + peakLag(
                                        cross.get()
                                                .scaled(bin -> 1 / (1 + pow(bin * binHz / MAX_HZ, ROLL_OFF_EXPONENT))),
                                        false)
                                / rateHz;
            case PHASE_DELAY -> storedItd + phaseDelay(cross.get(), binHz);
            case MINIMUM_PHASE ->
                storedItd
                        + (excessDelay(spectrum.apply(response.right())) - excessDelay(spectrum.apply(response.left())))
                                / rateHz;
        };
    }

    public double[] seconds(Hrtf hrtf, List<Direction> directions) {
        return directions.parallelStream()
                .mapToDouble(direction -> seconds(hrtf.at(direction)))
                .toArray();
    }

    private static double excessDelay(Spectrum ear) {
        return peakLag(ear.timesConjugate(Spectrum.of(MinimumPhase.of(ear.magnitudes()), ear.size())), true);
    }

    /** The phase is unwrapped from 200 Hz up, since measurements hold little but noise below. */
    private static double phaseDelay(Spectrum cross, double binHz) {
        DoubleSummaryStatistics delays = new DoubleSummaryStatistics();
        double phase = 0;
        for (int bin = (int) Math.ceil(MIN_HZ / binHz); bin * binHz <= MAX_HZ && bin < cross.bins(); bin++) {
            phase += StrictMath.IEEEremainder(cross.phase(bin) - phase, 2 * Math.PI);
            delays.accept(-phase / (2 * Math.PI * bin * binHz));
        }
        return delays.getAverage();
    }

    /** Returns the lag of the peak in samples, refined by a parabola through its neighbours. */
    private static double peakLag(Spectrum cross, boolean eitherSign) {
        double[] upsampled = Arrays.stream(cross.upsampled(UPSAMPLING))
                .map(value -> eitherSign ? Math.abs(value) : value)
                .toArray();
        int peakIndex = new ArrayRealVector(upsampled, false).getMaxIndex();
        double before = upsampled[Math.floorMod(peakIndex - 1, upsampled.length)];
        double after = upsampled[(peakIndex + 1) % upsampled.length];
        double curvature = before - 2 * upsampled[peakIndex] + after;
        return StrictMath.IEEEremainder(
                        peakIndex + (curvature == 0 ? 0 : (before - after) / (2 * curvature)), upsampled.length)
                / UPSAMPLING;
    }
}
