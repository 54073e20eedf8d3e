package org.tragus.stimuli.modify.window;

import static java.lang.StrictMath.log;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Keeps a number of cycles of each frequency after the direct sound, which removes reflections but not the bass. */
public record FrequencyWindow(double cycles, double shortestSeconds) implements Modification {
    public FrequencyWindow {
        BadInputException.require(
                cycles >= 1 && shortestSeconds >= 0.001, "a frequency window needs at least 1 cycle and 1 ms");
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        return response.mapEars(ear -> ear.withTaps(windowed(ear.taps(), response.sampleRateHz())));
    }

    /** Windows of doubling lengths are blended over frequency. Each is flat for its first half. */
    private double[] windowed(double[] taps, int rateHz) {
        int size = Spectrum.fastSize(2 * taps.length);
        double onset = Onset.of(taps, rateHz);
        int maxDoublings = (int) Math.max(0, Math.ceil(log(2.0 * taps.length / rateHz / shortestSeconds) / log(2)));
        double[] doublingsByBin = IntStream.rangeClosed(0, size / 2)
                .mapToDouble(bin -> Math.max(
                        0, Math.min(maxDoublings, log(cycles * size / bin / rateHz / shortestSeconds) / log(2))))
                .toArray();
        double[] sum = new double[size];
        IntStream.rangeClosed(0, maxDoublings).forEach(step -> {
            double length = shortestSeconds * rateHz * (1L << step);
            double[] cut = IntStream.range(0, taps.length)
                    .mapToDouble(i -> taps[i] * Samples.raisedCosine(2 - 2 * (i - onset) / length))
                    .toArray();
            Spectrum part = Spectrum.of(cut, size).scaled(bin -> Math.max(0, 1 - Math.abs(doublingsByBin[bin] - step)));
            Samples.addInto(sum, 0, part.samples());
        });
        return Arrays.copyOf(sum, taps.length);
    }
}
