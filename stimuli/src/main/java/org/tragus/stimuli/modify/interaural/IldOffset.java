package org.tragus.stimuli.modify.interaural;

import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Raises the left ear by half the offset and lowers the right by half. */
public record IldOffset(double decibels) implements Modification {
    public IldOffset {
        BadInputException.require(
                Math.abs(decibels) <= 60, "an ILD can change by at most 60 dB, not by {} dB", decibels);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        return new Hrir(
                response.left().scaled(Decibels.toAmplitude(decibels / 2)),
                response.right().scaled(Decibels.toAmplitude(-decibels / 2)),
                response.sampleRateHz());
    }
}
