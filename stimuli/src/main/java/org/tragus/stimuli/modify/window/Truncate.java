package org.tragus.stimuli.modify.window;

import java.util.Arrays;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Keeps the start of each ear's response, counted from its first stored tap, and fades out the end of what is kept. */
public record Truncate(double lengthSeconds, double fadeSeconds) implements Modification {
    public Truncate {
        BadInputException.require(lengthSeconds > 0, "truncate needs a length above zero");
        BadInputException.require(
                fadeSeconds >= 0 && fadeSeconds <= lengthSeconds, "the fade must fit into the length");
    }

    /** Returns a truncation that fades out over the last eighth of the length. */
    public static Truncate withDefaultFade(double lengthSeconds) {
        return new Truncate(lengthSeconds, lengthSeconds / 8);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        return response.mapEars(ear -> cut(ear, response.sampleRateHz()));
    }

    private EarResponse cut(EarResponse ear, int rateHz) {
        long length = ear.marginTaps() + Math.max(1, Math.round(lengthSeconds * rateHz));
        if (length >= ear.taps().length) {
            return ear;
        }
        double[] taps = Arrays.copyOf(ear.taps(), (int) length);
        Samples.fadeOut(taps, (int) Math.round(fadeSeconds * rateHz));
        return ear.withTaps(taps);
    }
}
