package org.tragus.app.tune;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tragus.app.equipment.Messages;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.tune.CandidateHrtf;
import org.tragus.stimuli.toolbox.tune.Programme;

/** The HRTF sets and the sound that a draft names, read from their files. */
public record TuningInputs(Map<String, CandidateHrtf> sets, String sound, Programme programme) {
    /** A missing sound or unused set is left out with a warning. A missing set that the tuning uses is an error. */
    public static TuningInputs of(TuningDraft draft, Messages messages) {
        Map<String, CandidateHrtf> sets = new LinkedHashMap<>();
        for (String name : draft.hrtfs()) {
            boolean used = draft.tuning().treatments().values().stream()
                    .anyMatch(speakerTuning -> speakerTuning.hrtf().equals(name));
            if (used || HrtfSource.files(List.of(name)).stream().allMatch(Files::exists)) {
                sets.put(name, candidate(name, messages));
            } else {
                messages.warn(name + " is gone, and is left out");
            }
        }
        int rateHz = sets.values().iterator().next().sampleRateHz() == 44_100 ? 44_100 : 48_000;
        String sound = draft.sound();
        if (!BuiltInSound.isBuiltIn(sound) && !Files.exists(Path.of(sound))) {
            messages.warn(sound + " is gone, so noise plays");
            sound = BuiltInSound.NOISE.word();
        }
        return new TuningInputs(sets, sound, BuiltInSound.programme(sound, rateHz, messages::warn));
    }

    /** Returns a built-in sound's name unchanged, and a file's name as an absolute path. */
    public static String soundName(String given) {
        BadInputException.require(
                BuiltInSound.isBuiltIn(given) || Files.exists(UserPath.of(given)),
                "{}: there is no such file; the built-in sounds are {}",
                given,
                String.join(", ", Words.all(BuiltInSound.class)));
        return BuiltInSound.isBuiltIn(given)
                ? given
                : UserPath.of(given).toAbsolutePath().normalize().toString();
    }

    /** Expands folders into their HRTF sets, and makes every path absolute. */
    public static List<String> setNames(List<String> given) {
        return given.stream()
                .flatMap(name -> HrtfSource.isBuiltIn(name)
                        ? Stream.of(name)
                        : HrtfSource.within(UserPath.of(name).toAbsolutePath().normalize()).stream())
                .distinct()
                .toList();
    }

    TuningInputs withSound(String other, Messages messages) {
        return new TuningInputs(sets, other, BuiltInSound.programme(other, programme.sampleRateHz(), messages::warn));
    }

    TuningInputs withSet(String name, Messages messages) {
        Map<String, CandidateHrtf> more = new LinkedHashMap<>(sets);
        more.computeIfAbsent(name, key -> candidate(key, messages));
        return new TuningInputs(more, sound, programme);
    }

    List<Path> files() {
        return HrtfSource.files(sets.keySet());
    }

    private static CandidateHrtf candidate(String name, Messages messages) {
        HrtfSource source = HrtfSource.open(name, 48_000);
        source.warnings().forEach(messages::warn);
        return new CandidateHrtf(source);
    }
}
