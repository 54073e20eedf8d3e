package org.tragus.stimuli.modify.spectral;

import java.util.Arrays;
import org.tragus.stimuli.dsp.MinimumPhase;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;

/**
 * Replaces each ear's response by the minimum-phase response with the same magnitudes, delayed to the same onset
 * (Bomhardt 2017, section 5.2.3).
 */
public record MinimumPhasePlusDelay() implements Modification {
    private static final int MIN_FFT_SIZE = 16_384;

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        return response.mapEars(ear -> minimumPhase(ear, response.sampleRateHz()));
    }

    private static EarResponse minimumPhase(EarResponse ear, int rateHz) {
        int length = ear.taps().length;
        int size = Spectrum.fastSize(Math.max(MIN_FFT_SIZE, 4 * length));
        double[] taps =
                Arrays.copyOf(MinimumPhase.of(Spectrum.of(ear.taps(), size).magnitudes()), length);
        return new EarResponse(taps, ear.delaySamples() + Onset.of(ear.taps(), rateHz) - Onset.of(taps, rateHz));
    }
}
