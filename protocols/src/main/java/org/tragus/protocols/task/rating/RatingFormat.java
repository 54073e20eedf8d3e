package org.tragus.protocols.task.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseFormat;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;

/** For each sound in the order shown, a rating from 0 to 100 on each scale. It is stored as "rated 10,20 30,40". */
public record RatingFormat(List<RatingFormat.RatingScale> scales, boolean openReference)
        implements ResponseFormat<List<List<Integer>>> {
    public static final int MAX_RATING = 100;
    private static final String TAG = "rated";

    /** Two labels mark the ends of a scale, and more divide it into equal bands. */
    public record RatingScale(String name, String question, List<String> labels) {}

    @Override
    public Response encode(List<List<Integer>> ratings) {
        return Response.tagged(TAG, ratings.stream().map(row -> joined(row, ",")));
    }

    @Override
    public List<List<Integer>> decode(Response response) {
        return response.wordsAfter(TAG)
                .map(row -> Stream.of(row.split(",", -1)).map(Integer::valueOf).toList())
                .toList();
    }

    @Override
    public boolean isValid(List<List<Integer>> ratings, TrialStimuli trial) {
        return ratings.size() == trial.options().size()
                && ratings.stream()
                        .allMatch(row -> row.size() == scales.size()
                                && row.stream().allMatch(rating -> rating >= 0 && rating <= MAX_RATING));
    }

    @Override
    public String label(List<List<Integer>> ratings, TrialStimuli trial) {
        return IntStream.range(0, ratings.size())
                .mapToObj(i -> trial.options().get(i).label() + "=" + joined(ratings.get(i), "/"))
                .collect(Collectors.joining("; "));
    }

    @Override
    public List<ResponseItem> items(List<List<Integer>> ratings, TrialStimuli trial) {
        List<ResponseItem> items = new ArrayList<>();
        for (int i = 0; i < ratings.size(); i++) {
            TrialStimuli.Option option = trial.options().get(i);
            for (int scale = 0; scale < scales.size(); scale++) {
                String rating = String.valueOf(ratings.get(i).get(scale));
                items.add(new ResponseItem(
                        i + 1, option.label(), option.kind(), scales.get(scale).name(), rating));
            }
        }
        return items;
    }

    @Override
    public List<List<Integer>> simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        return IntStream.range(0, trial.options().size())
                .mapToObj(option -> scales.stream()
                        .map(scale -> (int) Math.max(0, Math.min(MAX_RATING, Math.round(subject.quality(option)))))
                        .toList())
                .toList();
    }

    private static String joined(List<Integer> row, String separator) {
        return row.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
}
