package org.tragus.stimuli.modify.filter;

import java.util.List;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.dsp.Convolution;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.soundfile.SoundFile;

/** Divides by the magnitude of a loudspeaker's response, down to {@code rangeDb} under its peak. */
public record InvertLoudspeaker(SoundFile loudspeaker, double rangeDb) implements Modification {
    private static final BoundedCache<List<Object>, double[]> FILTERS = new BoundedCache<>(8);
    private static final int MIN_FFT_SIZE = 2048;

    public InvertLoudspeaker {
        BadInputException.require(loudspeaker.channels().size() == 1, "a loudspeaker's response has one channel");
        BadInputException.require(rangeDb >= 0 && rangeDb <= 60, "the range lies between 0 and 60 dB");
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        double[] filter = FILTERS.get(List.of(hrtf.sampleRateHz(), this), () -> {
            EarResponse measured = new EarResponse(loudspeaker.channels().get(0), 0);
            double[] taps = new Hrir(measured, measured, loudspeaker.sampleRateHz())
                    .atRate(hrtf.sampleRateHz())
                    .left()
                    .taps();
            int size = Spectrum.fastSize(Math.max(MIN_FFT_SIZE, 2 * taps.length));
            return InverseFilter.of(Spectrum.of(taps, size).magnitudes(), rangeDb);
        });
        return hrtf.at(direction).mapEars(ear -> ear.withTaps(Convolution.of(ear.taps(), filter)));
    }
}
