package org.tragus.stimuli.hrtf.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.measurement.HrtfSelection;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.sofa.SofaHrtf;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.toolbox.cipic.CipicFile;

/** An HRTF that was read from a file or folder of any supported format, and what its reader reported. */
public record HrtfFile(String name, Hrtf hrtf, String sha256, Map<String, String> description, List<String> warnings) {
    /** The name may end in a selection, such as {@code #distance=0.5m}. */
    public static HrtfFile read(String name) {
        HrtfName parts = HrtfName.of(name);
        Path file = parts.file();
        HrtfSelection selection = parts.selection();
        if (Files.isDirectory(file)) {
            return HrirFolder.read(parts.toString(), file, selection);
        }
        if (CipicFile.isMatFile(file)) {
            BadInputException.require(parts.choice().isEmpty(), "{}: a CIPIC file offers nothing to choose", parts);
            return new HrtfFile(
                    name,
                    CipicFile.responses(file),
                    Sha256.of(file),
                    Map.of(
                            "DatabaseName",
                            "CIPIC",
                            "RoomType",
                            "free field",
                            "License",
                            "Copyright 2001 The Regents of the University of California; see the database's read_me.txt"),
                    List.of());
        }
        if (SoundFileReader.holdsSound(file)) {
            return MultichannelHrirs.read(parts.toString(), file, selection);
        }
        SofaHrtf sofa = SofaHrtf.read(parts.toString(), file, selection);
        return new HrtfFile(name, sofa.hrtf(), Sha256.of(file), sofa.description(), sofa.warnings());
    }

    static HrtfFile of(String name, List<Measurement> used, String sha256, ReadingNotes notes) {
        Hrtf hrtf = notes.hrtf(
                used.stream().map(Measurement::direction).toList(),
                used.stream().map(Measurement::response).toList());
        return new HrtfFile(name, hrtf, sha256, notes.description(), notes.warnings());
    }

    /**
     * The names of the HRTFs at a path. A file stands for itself. In a folder they are the SOFA and CIPIC files, the
     * WAV files of 14 channels or more, and the folders of WAV files. A SOFA file hides a WAV set of the same name.
     */
    public static List<String> within(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path.toString());
        }
        boolean isSetItself = HrirFolder.holdsHrirs(path);
        List<String> found = HrirFolder.list(path, name -> true).stream()
                .filter(entry -> entry.getFileName().toString().matches("(?i)[^.].*\\.(sofa|mat)")
                        || (isWavSet(entry)
                                && !(isSetItself
                                        && entry.getFileName().toString().matches(HrirFolder.ELEVATION_FOLDER_REGEX))))
                .map(Path::toString)
                .sorted()
                .toList();
        BadInputException.require(
                !found.isEmpty() || isSetItself, "{}: the folder holds no SOFA files or other HRTFs", path);
        return found.isEmpty() ? List.of(path.toString()) : found;
    }

    private static boolean isWavSet(Path entry) {
        String stem = entry.toString().replaceFirst(SoundFileReader.EXTENSION_REGEX + "$", "");
        return (HrirFolder.holdsHrirs(entry) || MultichannelHrirs.holdsHrirs(entry))
                && !Files.exists(Path.of(stem + ".sofa"));
    }
}
