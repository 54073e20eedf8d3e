package org.tragus.protocols.task.form;

import java.util.List;
import org.tragus.protocols.task.IndexFormat;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;

/** The prompt's first answer agrees to the terms in its question, and the second declines them. */
public record ConsentFormat(Prompt prompt) implements IndexFormat {
    @Override
    public int count() {
        return 2;
    }

    @Override
    public String label(Integer index, TrialStimuli trial) {
        return prompt.answers().get(index);
    }

    @Override
    public List<ResponseItem> items(Integer index, TrialStimuli trial) {
        return List.of(new ResponseItem(
                1,
                "consent",
                ResponseItem.Kind.CONSENT,
                prompt.question(),
                index == 0 ? "agreed" : ResponseItem.DECLINED));
    }

    @Override
    public Integer simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        return subject.consents() ? 0 : 1;
    }
}
