package org.tragus.stimuli.modify.spectral;

import java.util.function.IntToDoubleFunction;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Linear phase above a cut-off, sloped by each ear's envelope delay (Rasumow et al. 2014, eq. 2). */
public record LinearPhaseAbove(double cutoffHz) implements Modification {
    public LinearPhaseAbove {
        BadInputException.require(cutoffHz >= 0, "a cut-off cannot be negative");
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        int rateHz = response.sampleRateHz();
        return cutoffHz >= rateHz / 2.0 ? response : response.mapEars(ear -> linearized(ear, rateHz));
    }

    private EarResponse linearized(EarResponse ear, int rateHz) {
        Spectrum spectrum = ear.spectrum();
        double slope = -2 * Math.PI * EnvelopeDelay.of(ear) / spectrum.size();
        double cutoffBin = cutoffHz * spectrum.size() / rateHz;
        IntToDoubleFunction phase = bin -> bin > cutoffBin ? slope * bin : spectrum.phase(bin);
        return EnvelopeDelay.withSpectrum(ear, Spectrum.polar(spectrum.size(), spectrum::magnitude, phase));
    }
}
