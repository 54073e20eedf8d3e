package org.tragus.stimuli.modify.spectral;

import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/**
 * Limits the spatial dynamic range (Rasumow et al. 2014, eq. 3). For each ear and bin, the magnitude is floored at
 * {@code rangeDb} below that bin's maximum over the horizontal plane. The phase stays.
 */
public record SpatialRange(double rangeDb) implements Modification {
    public SpatialRange {
        BadInputException.require(rangeDb >= 0, "a spatial range cannot be negative");
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        return new Hrir(limited(hrtf, response, 0), limited(hrtf, response, 1), response.sampleRateHz());
    }

    private EarResponse limited(Hrtf hrtf, Hrir response, int side) {
        EarResponse ear = response.ear(side);
        PlaneMaximum maximum = PlaneMaximum.of(hrtf, ear.taps().length);
        double[] greatest = side == 0 ? maximum.left() : maximum.right();
        Spectrum spectrum = ear.spectrum();
        double[] floor = Samples.scaled(greatest, Decibels.toAmplitude(-rangeDb));
        if (IntStream.range(0, floor.length).allMatch(bin -> spectrum.magnitude(bin) >= floor[bin])) {
            return ear;
        }
        return EnvelopeDelay.withSpectrum(
                ear,
                Spectrum.polar(spectrum.size(), bin -> Math.max(floor[bin], spectrum.magnitude(bin)), spectrum::phase));
    }
}
