package org.tragus.protocols.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What a paradigm drew for one trial.
 *
 * @param firstClip the index of the clip that sounds first
 * @param options the conditions that are set side by side, in the order shown; option i is clip i
 * @param layout present if the intervals of the one clip were drawn from several layouts
 * @param rovesDb the random gain of each interval of that layout
 * @param targetInterval the interval of the first clip whose direction results show as the target's
 */
public record TrialStimuli(
        List<Clip> clips,
        int firstClip,
        List<TrialStimuli.Option> options,
        Optional<Layout> layout,
        List<Double> rovesDb,
        OptionalInt targetInterval) {
    /** One of several sounds that are judged in a trial. {@code index} is its index before the order was drawn. */
    public record Option(int index, String label, ResponseItem.Kind kind, Clip clip) {}

    public static TrialStimuli ofClips(List<Clip> clips, int firstClip) {
        return new TrialStimuli(clips, firstClip, List.of(), Optional.empty(), List.of(), OptionalInt.empty());
    }

    /** An open reference is the last clip, and sounds first. */
    public static TrialStimuli ofOptions(List<Option> options, Optional<Clip> reference) {
        List<Clip> clips = Stream.concat(options.stream().map(Option::clip), reference.stream())
                .toList();
        return new TrialStimuli(
                clips,
                reference.isPresent() ? options.size() : 0,
                options,
                Optional.empty(),
                List.of(),
                OptionalInt.empty());
    }

    public boolean hasOpenReference() {
        return !options.isEmpty() && clips.size() > options.size();
    }
}
