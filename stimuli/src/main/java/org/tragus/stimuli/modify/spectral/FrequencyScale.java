package org.tragus.stimuli.modify.spectral;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/**
 * Moves every spectral feature up by a factor, which shrinks time and the ITD by that factor (Bomhardt 2017, eq. 7.10,
 * where the factor is the reciprocal).
 */
public record FrequencyScale(double factor) implements Modification {
    public FrequencyScale {
        BadInputException.require(
                factor >= 0.5 && factor <= 2, "a frequency scale lies between 0.5 and 2, and {} does not", factor);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        return factor == 1
                ? response
                : new Hrir(response.left(), response.right(), (int) Math.round(factor * response.sampleRateHz()))
                        .atRate(response.sampleRateHz());
    }
}
