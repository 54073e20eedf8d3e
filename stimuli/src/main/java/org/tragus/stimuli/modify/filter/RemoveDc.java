package org.tragus.stimuli.modify.filter;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;

/** Subtracts each ear's mean from its taps. */
public record RemoveDc() implements Modification {
    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        return hrtf.at(direction).mapEars(ear -> {
            double mean = StatUtils.mean(ear.taps());
            return ear.withTaps(Arrays.stream(ear.taps()).map(tap -> tap - mean).toArray());
        });
    }
}
