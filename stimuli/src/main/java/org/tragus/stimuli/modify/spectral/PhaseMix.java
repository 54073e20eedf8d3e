package org.tragus.stimuli.modify.spectral;

import java.util.function.IntToDoubleFunction;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Fades each ear's unwrapped phase into a linear one, keeping the magnitudes (Rasumow et al. 2014, eq. 1). */
public record PhaseMix(double linearShare) implements Modification {
    public PhaseMix {
        BadInputException.require(
                linearShare >= 0 && linearShare <= 1, "a phase mix lies between 0 and 1, and {} does not", linearShare);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        return linearShare == 0 ? hrtf.at(direction) : hrtf.at(direction).mapEars(this::mix);
    }

    private EarResponse mix(EarResponse ear) {
        Spectrum spectrum = ear.spectrum();
        double[] unwrapped = new double[spectrum.bins()];
        unwrapped[0] = spectrum.phase(0);
        for (int bin = 1; bin < unwrapped.length; bin++) {
            unwrapped[bin] = unwrapped[bin - 1]
                    + StrictMath.IEEEremainder(spectrum.phase(bin) - unwrapped[bin - 1], 2 * Math.PI);
        }
        double slope = -2 * Math.PI * EnvelopeDelay.of(ear) / spectrum.size();
        IntToDoubleFunction phase = bin -> linearShare * slope * bin + (1 - linearShare) * unwrapped[bin];
        return EnvelopeDelay.withSpectrum(ear, Spectrum.polar(spectrum.size(), spectrum::magnitude, phase));
    }
}
