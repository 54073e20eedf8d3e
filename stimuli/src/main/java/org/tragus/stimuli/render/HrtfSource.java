package org.tragus.stimuli.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
import org.tragus.stimuli.hrtf.file.HrtfFile;
import org.tragus.stimuli.hrtf.file.HrtfName;
import org.tragus.stimuli.hrtf.file.Release010Hrtfs;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.sofa.SofaHrtf;

/**
 * An HRTF as a user names it: a file or a folder, perhaps with a choice such as {@code #distance=0.5m}, or
 * {@code builtin:kemar}, {@code builtin:sphere} or {@code none}.
 *
 * @param sha256 the hash of the file, or of the name if the HRTF is computed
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
            return of(HrtfFile.read(name));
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

    private static HrtfSource of(HrtfFile file) {
        return new HrtfSource(file.name(), file.hrtf(), file.sha256(), file.description(), file.warnings());
    }

    /** Opens an HRTF as release 0.1.0 did, even where that was wrong, so that its sessions replay to the same samples. */
    public static HrtfSource openAsRelease010(String name, int plainRateHz) {
        return isBuiltIn(name) ? open(name, plainRateHz) : of(Release010Hrtfs.read(name));
    }

    /** How release 0.1.0 misread this HRTF; empty if it gave the same samples as today's reader, or refused the file. */
    public static Optional<String> misreadingInRelease010(String name) {
        return isBuiltIn(name) ? Optional.empty() : Release010Hrtfs.misreading(name);
    }

    /** The names of the HRTFs at a path, as {@link HrtfFile#within} finds them. */
    public static List<String> within(Path path) {
        return HrtfFile.within(path);
    }

    /** The name without its folder, its extension or "builtin:". A selection after # is kept. */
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
