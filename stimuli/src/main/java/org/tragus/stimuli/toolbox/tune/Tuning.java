package org.tragus.stimuli.toolbox.tune;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.toolbox.tune.SpeakerLayout.Speaker;

/**
 * The settings of every loudspeaker, including those outside the layout. {@code direction} is that of the single
 * loudspeaker. The components' names are keys of saved tunings.
 */
public record Tuning(SpeakerLayout layout, Direction direction, Map<Speaker, SpeakerTuning> treatments) {
    public Tuning {
        requireNonNull(layout);
        requireNonNull(direction);
        treatments = Collections.unmodifiableMap(new EnumMap<>(treatments));
        BadInputException.require(treatments.size() == Speaker.values().length, "each loudspeaker needs a treatment");
    }

    public static Tuning untouched(String hrtf) {
        return new Tuning(
                SpeakerLayout.SINGLE,
                new Direction(30, 0),
                Stream.of(Speaker.values())
                        .collect(Collectors.toMap(speaker -> speaker, speaker -> SpeakerTuning.untouched(hrtf))));
    }

    public SpeakerTuning of(Speaker speaker) {
        return requireNonNull(treatments.get(speaker));
    }

    public Direction directionOf(Speaker speaker) {
        return speaker == Speaker.SINGLE ? direction : speaker.direction();
    }

    public Tuning withLayout(SpeakerLayout other) {
        return new Tuning(other, direction, treatments);
    }

    public Tuning withDirection(Direction other) {
        return new Tuning(layout, other, treatments);
    }

    public Tuning changed(List<Speaker> speakers, UnaryOperator<SpeakerTuning> change) {
        Map<Speaker, SpeakerTuning> changed = new EnumMap<>(treatments);
        speakers.forEach(speaker -> changed.put(speaker, change.apply(of(speaker))));
        return new Tuning(layout, direction, changed);
    }

    /** Returns a tuning with the same HRTF sets and no modifications. */
    public Tuning untouched() {
        return changed(List.of(Speaker.values()), settings -> SpeakerTuning.untouched(settings.hrtf()));
    }

    /**
     * Returns the tuning as a protocol's stimulus keys, preceded by a factor of loudspeakers if their settings differ.
     */
    public String protocolText() {
        List<Speaker> speakers = layout.speakers();
        if (speakers.stream().map(this::of).distinct().count() == 1) {
            return lines(of(speakers.get(0)), "");
        }
        return speakers.stream()
                        .map(speaker -> "    " + Words.of(speaker) + ":\n      azimuth: "
                                + Numbers.brief(directionOf(speaker).azimuthDeg()) + "\n"
                                + lines(of(speaker), "      "))
                        .collect(Collectors.joining("", "conditions:\n  speaker:\n", ""))
                + "stimulus:\n  hrtf: $speaker.hrtf\n  azimuth: $speaker.azimuth\n  modify: $speaker.modify\n";
    }

    private static String lines(SpeakerTuning settings, String indent) {
        return indent + "hrtf: '" + settings.hrtf().replace("'", "''") + "'\n" + indent + "modify:"
                + (settings.protocolItems().isEmpty() ? " []" : "")
                + settings.protocolItems().stream()
                        .map(item -> "\n" + indent + "  - " + item)
                        .collect(Collectors.joining())
                + "\n";
    }
}
