package org.tragus.protocols.task.pair;

import java.util.List;
import java.util.stream.IntStream;
import org.tragus.protocols.task.IndexFormat;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;

/** The preferred one of two options, by its place on the screen. */
public record PreferenceFormat() implements IndexFormat {
    @Override
    public int count() {
        return 2;
    }

    @Override
    public String label(Integer side, TrialStimuli trial) {
        return trial.options().get(side).label();
    }

    @Override
    public List<ResponseItem> items(Integer side, TrialStimuli trial) {
        return IntStream.range(0, count())
                .mapToObj(i -> new ResponseItem(
                        i + 1, label(i, trial), ResponseItem.Kind.OPTION, "preferred", i == side ? "1" : "0"))
                .toList();
    }

    @Override
    public Integer simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        return subject.quality(0) >= subject.quality(1) ? 0 : 1;
    }
}
