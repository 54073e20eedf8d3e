package org.tragus.stimuli.modify.filter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.dsp.Convolution;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.MinimumPhase;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/**
 * A minimum-phase low-pass filter that is flat up to its cut-off and 30 dB down at 8/7 of it. At 3.5 kHz that meets the
 * template for the anchor of ITU-R BS.1534.
 */
public record LowPass(double cutoffHz) implements Modification {
    private static final double STOPBAND_DB = -60;
    private static final double LENGTH_IN_CYCLES = 64;
    private static final BoundedCache<List<Object>, double[]> FILTERS = new BoundedCache<>(8);

    public LowPass {
        BadInputException.require(cutoffHz >= 100, "a low-pass filter needs a cut-off of at least 100 Hz");
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        if (2 * cutoffHz >= response.sampleRateHz()) {
            return response;
        }
        double[] filter = FILTERS.get(List.of(response.sampleRateHz(), this), () -> filter(response.sampleRateHz()));
        return response.mapEars(ear -> ear.withTaps(Convolution.of(ear.taps(), filter)));
    }

    private double[] filter(int rateHz) {
        int length = (int) (LENGTH_IN_CYCLES * rateHz / cutoffHz);
        int size = Spectrum.fastSize(8 * length);
        double[] magnitudes = IntStream.rangeClosed(0, size / 2)
                .mapToDouble(bin -> ((double) bin * rateHz / size / cutoffHz - 1) * 7 / 2)
                .map(progress -> Decibels.toAmplitude(STOPBAND_DB * Samples.raisedCosine(progress)))
                .toArray();
        double[] taps = Arrays.copyOf(MinimumPhase.of(magnitudes), length);
        Samples.fadeOut(taps, length / 4);
        return taps;
    }
}
