package org.tragus.protocols.session;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;

/** Options to listen to and choose among, in the order shown. */
public record SelectionTrial(int number, Run run, Task.Selection task, List<Trial.Alternative> options)
        implements Trial {
    static SelectionTrial draw(
            int number, Task.Selection task, List<Condition> conditions, int enrolment, TrialDraws draws) {
        List<Trial.Alternative> options =
                draws.run().block().order().arrange(conditions.size(), 1, enrolment, draws.ofRun("options")).stream()
                        .map(place -> new Trial.Alternative(
                                place,
                                String.join(" ", conditions.get(place).levels().values()),
                                new Trial.Clip(
                                        () -> Stream.of(Role.REFERENCE, Role.TARGET)
                                                .map(role -> conditions
                                                        .get(place)
                                                        .stimuli()
                                                        .of(role, 0))
                                                .toList(),
                                        task.gapSeconds(),
                                        RandomStream.of(draws.seed(), "noise", number, place)
                                                .nextLong())))
                        .toList();
        return new SelectionTrial(number, draws.run(), task, options);
    }

    @Override
    public String label(Response response) {
        return String.join("; ", chosen(response));
    }

    @Override
    public boolean accepts(Response response) {
        return response.picks(task.choose(), options.size());
    }

    /** The levels, as the protocol lists them. */
    List<String> chosen(Response response) {
        return response.indices().stream()
                .map(options::get)
                .sorted(Comparator.comparingInt(Trial.Alternative::place))
                .map(Trial.Alternative::label)
                .toList();
    }
}
