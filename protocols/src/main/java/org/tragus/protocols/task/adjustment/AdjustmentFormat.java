package org.tragus.protocols.task.adjustment;

import java.util.List;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.IndexFormat;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.Numbers;

/** The step at which the subject left the control. Results show the variable's value there. */
public record AdjustmentFormat(AdjustedVariable control) implements IndexFormat {
    private static final int LABEL_DIGITS = 12;

    @Override
    public int count() {
        return control.steps() + 1;
    }

    @Override
    public String label(Integer step, TrialStimuli trial) {
        return Numbers.significant(control.valueAt(step), LABEL_DIGITS);
    }

    @Override
    public List<ResponseItem> items(Integer step, TrialStimuli trial) {
        return List.of();
    }

    @Override
    public Integer simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        return subject.adjust(control);
    }
}
