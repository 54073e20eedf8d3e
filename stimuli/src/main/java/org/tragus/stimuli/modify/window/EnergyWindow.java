package org.tragus.stimuli.modify.window;

import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;

/** Zeroes the taps outside two fractions of each ear's cumulative energy (Silzle, figure 11). */
public record EnergyWindow(double from, double to) implements Modification {
    public EnergyWindow {
        BadInputException.require(from >= 0 && from < to && to <= 1, "an energy window needs 0 <= from < to <= 1");
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        return hrtf.at(direction).mapEars(ear -> {
            double total = Samples.energy(ear.taps());
            double[] kept = new double[ear.taps().length];
            double before = 0;
            for (int i = 0; i < kept.length; i++) {
                double after = before + ear.taps()[i] * ear.taps()[i];
                kept[i] = after >= from * total && before <= to * total ? ear.taps()[i] : 0;
                before = after;
            }
            return ear.withTaps(kept);
        });
    }
}
