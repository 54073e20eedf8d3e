package org.tragus.stimuli.toolbox.tune;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.DirectionGrid;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.render.HrtfSource;

/**
 * A tuning as one HRTF set. It has the directions of the first loudspeaker's set, and those of the loudspeakers. Each
 * direction gets the set and the modifications of the nearest loudspeaker.
 */
public final class TunedHrtf implements Hrtf {
    private static final double SAME_DIRECTION_DEG = 0.1;

    private final Tuning tuning;
    private final Map<String, CandidateHrtf> sets;
    private final CandidateHrtf base;
    private final List<Direction> directions;
    private final DirectionGrid speakers;

    public TunedHrtf(Tuning tuning, Map<String, CandidateHrtf> sets) {
        this.tuning = tuning;
        this.sets = sets;
        base = set(tuning.layout().speakers().get(0));
        List<Direction> speakerDirections =
                tuning.layout().speakers().stream().map(tuning::directionOf).toList();
        List<Direction> measured = base.source().hrtf().grid();
        speakers = new DirectionGrid(speakerDirections);
        directions = Stream.concat(
                        measured.stream(),
                        speakerDirections.stream()
                                .filter(base.source().hrtf()::covers)
                                .filter(own -> measured.stream()
                                        .allMatch(
                                                other -> other.vector().degreesTo(own.vector()) > SAME_DIRECTION_DEG)))
                .toList();
    }

    @Override
    public Hrir at(Direction direction) {
        SpeakerLayout.Speaker speaker = tuning.layout().speakers().get(speakers.nearest(direction));
        Hrir response = set(speaker)
                .alignedWith(
                        Modification.applyAll(tuning.of(speaker).modifications(), set(speaker))
                                .at(direction),
                        base);
        return response.resampled(sampleRateHz());
    }

    @Override
    public int sampleRateHz() {
        return base.sampleRateHz();
    }

    @Override
    public List<Direction> directions() {
        return directions;
    }

    /** Returns the first set's attributes, with the licences of all sets that are used. */
    public Map<String, String> description() {
        Map<String, String> description = new TreeMap<>(base.source().description());
        tuning.layout().speakers().stream()
                .flatMap(speaker ->
                        Stream.ofNullable(set(speaker).source().description().get("License")))
                .distinct()
                .reduce((one, other) -> one + "\n" + other)
                .ifPresent(licences -> description.put("License", licences));
        return description;
    }

    public String history() {
        return tuning.layout().speakers().stream()
                .map(speaker -> Numbers.fill(
                        "{}: {} (SHA-256 {}) {}",
                        tuning.directionOf(speaker),
                        HrtfSource.shortName(tuning.of(speaker).hrtf()),
                        set(speaker).source().sha256(),
                        tuning.of(speaker).protocolItems()))
                .collect(Collectors.joining("; ", "Tragus, tuned by ear at ", ""));
    }

    private CandidateHrtf set(SpeakerLayout.Speaker speaker) {
        return requireNonNull(sets.get(tuning.of(speaker).hrtf()));
    }
}
