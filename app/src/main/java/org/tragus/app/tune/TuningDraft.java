package org.tragus.app.tune;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.workflow.OutputFile;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.input.TextFile;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.tune.SpeakerTuning;
import org.tragus.stimuli.toolbox.tune.Tuning;

/** The saved state of the tuning window. It is written at every change, so closing or a crash loses nothing. */
public record TuningDraft(int version, List<String> hrtfs, String sound, Tuning tuning) {
    private static final int MAX_BYTES = 1_000_000;
    private static final int VERSION = 1;
    private static final Gson JSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    public TuningDraft {
        BadInputException.require(version == VERSION, "it has version {}, and this Tragus knows {}", version, VERSION);
        hrtfs = List.copyOf(hrtfs);
        requireNonNull(sound);
        for (SpeakerTuning speakerTuning : tuning.treatments().values()) {
            BadInputException.require(
                    hrtfs.contains(speakerTuning.hrtf()), "it does not list {}", speakerTuning.hrtf());
        }
    }

    static TuningDraft of(List<String> hrtfs, String sound, Tuning tuning) {
        return new TuningDraft(VERSION, hrtfs, sound, tuning);
    }

    /**
     * Returns the draft's file in the settings folder, which is named after the first HRTF set. If no set is given, it
     * returns the latest draft.
     */
    public static Path defaultFile(MachineSettings settings, List<String> hrtfs) {
        Path folder = settings.folder().resolve("tunings");
        String first = hrtfs.isEmpty() ? HrtfSource.KEMAR : hrtfs.get(0);
        Path own = folder.resolve(HrtfSource.shortName(first) + "-"
                + Sha256.of(first.getBytes(UTF_8)).substring(0, 8) + ".json");
        File[] all = folder.toFile().listFiles((parent, name) -> name.matches("[^.].*\\.json"));
        return hrtfs.isEmpty() && all != null
                ? Stream.of(all)
                        .max(Comparator.comparingLong(File::lastModified))
                        .map(File::toPath)
                        .orElse(own)
                : own;
    }

    /** Reads a draft and adds these HRTF sets to it. If the file does not exist, it returns a new draft. */
    public static TuningDraft open(Path file, List<String> hrtfs) {
        if (!Files.exists(file)) {
            List<String> all = hrtfs.isEmpty() ? List.of(HrtfSource.KEMAR, HrtfSource.SPHERE) : hrtfs;
            return of(all, BuiltInSound.NOISE.word(), Tuning.untouched(all.get(0)));
        }
        String text = TextFile.read(file, MAX_BYTES);
        try {
            TuningDraft draft = requireNonNull(JSON.fromJson(text, TuningDraft.class));
            return of(
                    Stream.concat(draft.hrtfs.stream(), hrtfs.stream())
                            .distinct()
                            .toList(),
                    draft.sound,
                    draft.tuning);
        } catch (RuntimeException e) {
            throw new BadInputException(
                    file + ": this tuning cannot be read"
                            + (e.getCause() instanceof BadInputException cause ? ", since " + cause.getMessage() : "")
                            + "; it was left as it is, so move it or name another with --draft",
                    e);
        }
    }

    public TuningDraft with(Tuning other) {
        return of(hrtfs, sound, other);
    }

    public TuningDraft withSound(String other) {
        return of(hrtfs, other, tuning);
    }

    void write(Path file) {
        OutputFile.createFolder(file.toAbsolutePath().resolveSibling(""));
        OutputFile.writeText(file, List.of(), JSON.toJson(this));
    }
}
