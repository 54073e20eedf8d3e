package org.tragus.protocols.task.choice;

import java.util.List;
import org.tragus.protocols.task.IndexFormat;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;

/** One of a few answers, by its place on the screen. {@code rule} is how an acoustic listener decides among them. */
public record ChoiceFormat(List<String> answers, SimulatedSubject.DecisionRule rule) implements IndexFormat {
    @Override
    public int count() {
        return answers.size();
    }

    @Override
    public String label(Integer index, TrialStimuli trial) {
        return answers.get(index);
    }

    @Override
    public List<ResponseItem> items(Integer index, TrialStimuli trial) {
        return List.of();
    }

    @Override
    public Integer simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        return subject.choose(answers, trial.layout().orElseThrow().expected(), rule);
    }
}
