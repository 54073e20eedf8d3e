package org.tragus.stimuli.toolbox.individualize;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;

/** A person of the database. {@code onsets} are in samples, one for each row of {@code levels}. */
public record Person(String id, Anthropometry measures, MagnitudeLevels levels, double[] onsets) {
    static Person of(String id, Anthropometry measures, Hrtf hrtf, List<Direction> directions, int rateHz) {
        return new Person(
                id,
                measures,
                MagnitudeLevels.of(hrtf, directions, rateHz),
                directions.parallelStream()
                        .map(hrtf::at)
                        .flatMapToDouble(response -> Stream.of(response.left(), response.right())
                                .mapToDouble(ear ->
                                        ear.onsetSamples(response.sampleRateHz()) * rateHz / response.sampleRateHz()))
                        .toArray());
    }

    double[] itds(int rateHz) {
        return IntStream.range(0, onsets.length / 2)
                .mapToDouble(i -> (onsets[2 * i + 1] - onsets[2 * i]) / rateHz)
                .toArray();
    }
}
