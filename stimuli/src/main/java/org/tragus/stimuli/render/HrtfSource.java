package org.tragus.stimuli.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tragus.stimuli.hrtf.DioticHrtf;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.SphereHrtf;
import org.tragus.stimuli.hrtf.measurement.HrtfSelection;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.sofa.SofaHrtf;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.toolbox.cipic.CipicFile;

/**
 * An HRTF as a user names it: a file or a folder, perhaps with a choice such as {@code #distance=0.5m}, or
 * {@code builtin:kemar}, {@code builtin:sphere} or {@code none}.
 *
 * @param sha256 of the file, or of the name for what is computed
 */
public record HrtfSource(
        String name, Hrtf hrtf, String sha256, Map<String, String> description, List<String> warnings) {
    public static final String KEMAR = "builtin:kemar";
    public static final String SPHERE = "builtin:sphere";
    public static final String NONE = "none";

    private static final String FREE_FIELD = "free field";

    /** Whether the name stands for something other than a file. */
    public static boolean isBuiltIn(String name) {
        return name.equals(NONE) || name.startsWith("builtin:");
    }

    /** Opens a built-in HRTF or a file. {@code none} has no rate of its own and takes {@code plainRateHz}. */
    public static HrtfSource open(String name, int plainRateHz) {
        if (!isBuiltIn(name)) {
            return openFile(name, HrtfName.of(name));
        }
        return switch (name) {
            case KEMAR -> kemar();
            case SPHERE ->
                computed(name, new SphereHrtf(SphereHrtf.DEFAULT_RADIUS_METRES), "Rigid sphere of radius 8.75 cm");
            case NONE -> computed(name, new DioticHrtf(plainRateHz), "The same signal at both ears");
            default ->
                throw new BadInputException(
                        Numbers.fill("there is no {}; the built-in HRTFs are {} and {}", name, KEMAR, SPHERE));
        };
    }

    private static HrtfSource openFile(String name, HrtfName parts) {
        Path file = parts.file();
        HrtfSelection selection = parts.selection();
        if (Files.isDirectory(file)) {
            return HrirFolder.read(parts.toString(), file, selection);
        }
        if (CipicFile.isMatFile(file)) {
            BadInputException.require(parts.choice().isEmpty(), "{}: a CIPIC file offers nothing to choose", parts);
            return new HrtfSource(
                    name,
                    CipicFile.responses(file),
                    Sha256.of(file),
                    Map.of(
                            "DatabaseName",
                            "CIPIC",
                            "RoomType",
                            FREE_FIELD,
                            "License",
                            "Copyright 2001 The Regents of the University of California; see the database's read_me.txt"),
                    List.of());
        }
        if (SoundFileReader.holdsSound(file)) {
            return MultichannelHrirs.read(parts.toString(), file, selection);
        }
        SofaHrtf sofa = SofaHrtf.read(parts.toString(), file, selection);
        return new HrtfSource(name, sofa.hrtf(), Sha256.of(file), sofa.description(), sofa.warnings());
    }

    static HrtfSource of(String name, List<Measurement> used, String sha256, ReadingNotes notes) {
        Hrtf hrtf = notes.hrtf(
                used.stream().map(Measurement::direction).toList(),
                used.stream().map(Measurement::response).toList());
        return new HrtfSource(name, hrtf, sha256, notes.description(), notes.warnings());
    }

    /** Opens an HRTF as release 0.1.0 did, even where that was wrong, so that its sessions replay to the same samples. */
    public static HrtfSource openAsRelease010(String name, int plainRateHz) {
        return Release010Hrtfs.open(name, plainRateHz);
    }

    /** How release 0.1.0 misread this HRTF; empty if it gave the same samples as today's reader, or refused the file. */
    public static Optional<String> misreadingInRelease010(String name) {
        return Release010Hrtfs.misreading(name);
    }

    /**
     * The HRTFs that a path stands for: itself, or in a folder the SOFA and CIPIC files, the WAV files of 14 channels or
     * more, and the folders of WAV files. WAV files give way to a SOFA file of the same name.
     */
    public static List<String> within(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path.toString());
        }
        boolean itself = HrirFolder.isOne(path);
        List<String> found = HrirFolder.list(path, name -> true).stream()
                .filter(entry -> entry.getFileName().toString().matches("(?i)[^.].*\\.(sofa|mat)")
                        || (isOfWavFiles(entry)
                                && !(itself && entry.getFileName().toString().matches(HrirFolder.RING))))
                .map(Path::toString)
                .sorted()
                .toList();
        BadInputException.require(
                !found.isEmpty() || itself, "{}: the folder holds no SOFA files or other HRTFs", path);
        return found.isEmpty() ? List.of(path.toString()) : found;
    }

    private static boolean isOfWavFiles(Path entry) {
        String stem = entry.toString().replaceFirst(SoundFileReader.EXTENSION_REGEX + "$", "");
        return (HrirFolder.isOne(entry) || MultichannelHrirs.isOne(entry)) && !Files.exists(Path.of(stem + ".sofa"));
    }

    /** A name without its folder, its ending or "builtin:". A choice after # stays. */
    public static String shortName(String name) {
        return name.replaceFirst("^builtin:|.*[/\\\\]", "").replaceFirst("(?i)\\.(sofa|mat|wav)(?=$|#.*=)", "");
    }

    /** The warning for a set whose left and right are exchanged. */
    public String reversalNotice() {
        return "the ears of " + name + " are reversed: a source on the left is earlier and louder in the right ear";
    }

    private static HrtfSource computed(String name, Hrtf hrtf, String title) {
        return new HrtfSource(
                name,
                hrtf,
                Sha256.of(name.getBytes(UTF_8)),
                new TreeMap<>(Map.of("Title", title, "RoomType", FREE_FIELD)),
                List.of());
    }

    private static HrtfSource kemar() {
        try (InputStream in = requireNonNull(HrtfSource.class.getResourceAsStream("MIT_KEMAR_normal_pinna.sofa"))) {
            byte[] bytes = in.readAllBytes();
            Map<String, String> description = new LinkedHashMap<>();
            description.put("Title", "MIT KEMAR, normal pinna");
            description.put("RoomType", FREE_FIELD);
            description.put("Distance", "1.4 m");
            description.put(
                    "License",
                    "Copyright 1994 MIT Media Laboratory; free to use if you cite Gardner and Martin (1994)");
            return new HrtfSource(
                    KEMAR,
                    SofaHrtf.read(KEMAR, bytes).hrtf(),
                    Sha256.of(bytes),
                    Collections.unmodifiableMap(description),
                    List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files or folders that these names stand for; a built-in HRTF has none. */
    public static List<Path> files(Collection<String> names) {
        return names.stream()
                .filter(name -> !isBuiltIn(name))
                .map(name -> HrtfName.of(name).file())
                .toList();
    }
}
