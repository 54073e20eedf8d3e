package org.tragus.stimuli.hrtf;

import org.tragus.stimuli.geometry.Direction;

/** Diotic presentation: both ears receive the unchanged signal, whatever the direction. */
public record DioticHrtf(int sampleRateHz) implements Hrtf {
    @Override
    public Hrir at(Direction direction) {
        EarResponse impulse = new EarResponse(new double[] {1}, 0);
        return new Hrir(impulse, impulse, sampleRateHz);
    }
}
