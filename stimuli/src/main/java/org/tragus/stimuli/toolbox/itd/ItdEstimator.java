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

/** Ways to find a response's ITD, finer than a sample. */
public enum ItdEstimator {
    /** As {@link Hrir#itdSeconds}. */
    ONSET,
    /** The peak of the ears' cross-correlation below 2 kHz. */
    CROSS_CORRELATION,
    /** The mean from 200 Hz to 2 kHz. */
    PHASE_DELAY,
    /** Each ear against its own minimum-phase version (Nam et al. 2008). */
    MINIMUM_PHASE;

    private static final int UPSAMPLING = 4;

    public double seconds(Hrir response) {
        int rateHz = response.sampleRateHz();
        int size = Spectrum.fastSize(Math.max(rateHz / 50, 2 * response.left().taps().length));
        double binHz = (double) rateHz / size;
        double stored = (response.right().delaySamples() - response.left().delaySamples()) / rateHz;
        Function<EarResponse, Spectrum> spectrum = ear -> Spectrum.of(ear.taps(), size);
        Supplier<Spectrum> cross =
                () -> spectrum.apply(response.right()).timesConjugate(spectrum.apply(response.left()));
        return switch (this) {
            case ONSET -> response.itdSeconds();
            case CROSS_CORRELATION ->
                stored + peak(cross.get().scaled(bin -> 1 / (1 + pow(bin * binHz / 2000, 8))), false) / rateHz;
            case PHASE_DELAY -> stored + phaseDelay(cross.get(), binHz);
            case MINIMUM_PHASE ->
                stored + (excess(spectrum.apply(response.right())) - excess(spectrum.apply(response.left()))) / rateHz;
        };
    }

    public double[] seconds(Hrtf hrtf, List<Direction> directions) {
        return directions.parallelStream()
                .mapToDouble(direction -> seconds(hrtf.at(direction)))
                .toArray();
    }

    private static double excess(Spectrum ear) {
        return peak(ear.timesConjugate(Spectrum.of(MinimumPhase.of(ear.magnitudes()), ear.size())), true);
    }

    /** The phase is unwrapped from 200 Hz up, since measurements hold little but noise below. */
    private static double phaseDelay(Spectrum cross, double binHz) {
        DoubleSummaryStatistics delays = new DoubleSummaryStatistics();
        double phase = 0;
        for (int bin = (int) Math.ceil(200 / binHz); bin * binHz <= 2000 && bin < cross.bins(); bin++) {
            phase += StrictMath.IEEEremainder(cross.phase(bin) - phase, 2 * Math.PI);
            delays.accept(-phase / (2 * Math.PI * bin * binHz));
        }
        return delays.getAverage();
    }

    private static double peak(Spectrum cross, boolean eitherSign) {
        double[] fine = Arrays.stream(cross.upsampled(UPSAMPLING))
                .map(value -> eitherSign ? Math.abs(value) : value)
                .toArray();
        int top = new ArrayRealVector(fine, false).getMaxIndex();
        double before = fine[Math.floorMod(top - 1, fine.length)];
        double after = fine[(top + 1) % fine.length];
        double bend = before - 2 * fine[top] + after;
        return StrictMath.IEEEremainder(top + (bend == 0 ? 0 : (before - after) / (2 * bend)), fine.length)
                / UPSAMPLING;
    }
}
