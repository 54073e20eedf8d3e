package org.tragus.stimuli.modify.spectral;

import org.tragus.stimuli.dsp.OctaveSmoothing;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.ModifiedHrtf;

/**
 * Smooths the complex spectrum (Hatziantoniou and Mourjopoulos 2000). Each ear's envelope delay is removed before and
 * restored afterwards (Rasumow et al. 2014, appendix B).
 */
public record ComplexSmoothing(double octaves) implements Modification {
    public ComplexSmoothing {
        requireUsable(octaves);
    }

    static void requireUsable(double octaves) {
        BadInputException.require(
                octaves >= 0 && octaves <= 10, "a smoothing width lies between 0 and 10 oct, and {} does not", octaves);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        if (octaves == 0) {
            return response;
        }
        // The paper measures the delay once, before it makes the phase linear. Measured again it can be a few samples
        // off, and the linear part would then partly cancel itself.
        Hrir delayReference =
                hrtf instanceof ModifiedHrtf modified && modified.modification() instanceof LinearPhaseAbove
                        ? modified.original().at(direction)
                        : response;
        return new Hrir(
                smoothed(response.left(), delayReference.left()),
                smoothed(response.right(), delayReference.right()),
                response.sampleRateHz());
    }

    private EarResponse smoothed(EarResponse ear, EarResponse delayReference) {
        int delay = EnvelopeDelay.of(delayReference) + ear.marginTaps() - delayReference.marginTaps();
        return EnvelopeDelay.withSpectrum(
                ear,
                OctaveSmoothing.complex(ear.spectrum().delayed(-delay), octaves).delayed(delay));
    }
}
