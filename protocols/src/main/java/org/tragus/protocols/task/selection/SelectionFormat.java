package org.tragus.protocols.task.selection;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseFormat;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;

/** Exactly {@code count} of the trial's options, stored as their places on the screen from 0, in rising order. */
public record SelectionFormat(int count) implements ResponseFormat<List<Integer>> {
    @Override
    public Response encode(List<Integer> places) {
        return new Response(
                places.stream().sorted().distinct().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    @Override
    public List<Integer> decode(Response response) {
        return Stream.of(response.code().split(" ", -1))
                .map(Integer::valueOf)
                .distinct()
                .toList();
    }

    @Override
    public boolean isValid(List<Integer> places, TrialStimuli trial) {
        return places.size() == count
                && places.stream()
                        .allMatch(place -> place >= 0 && place < trial.options().size());
    }

    @Override
    public String label(List<Integer> places, TrialStimuli trial) {
        return String.join("; ", levels(places, trial));
    }

    @Override
    public List<ResponseItem> items(List<Integer> places, TrialStimuli trial) {
        return List.of();
    }

    @Override
    public List<Integer> simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        return subject.mostDifferent(count);
    }

    /** The levels that were picked, in the order in which the protocol lists them. */
    static List<String> levels(List<Integer> places, TrialStimuli trial) {
        return places.stream()
                .map(trial.options()::get)
                .sorted(Comparator.comparingInt(TrialStimuli.Option::index))
                .map(TrialStimuli.Option::label)
                .toList();
    }
}
