package org.tragus.protocols.plan;

import java.nio.file.Path;
import java.util.Map;
import org.tragus.protocols.key.InputResolver;

/**
 * All that is needed to read a protocol again.
 *
 * @param name the protocol's file, or the name of the bundled study
 * @param folder where its paths start from
 * @param workingFolder where the paths in {@code overrides} start from
 * @param readAsRelease010 whether files are read as release 0.1.0 read them, mistakes included, so that a session which
 *     that release began keeps its sounds
 * @param resolver finds the files of a stored session that have moved
 */
public record ProtocolSource(
        String name,
        String text,
        Path folder,
        Map<String, String> overrides,
        Path workingFolder,
        boolean readAsRelease010,
        InputResolver resolver) {
    public ProtocolSource {
        folder = folder.toAbsolutePath().normalize();
        workingFolder = workingFolder.toAbsolutePath().normalize();
    }

    /** The source of a new session: its files are where it says, and are read as this release reads them. */
    public ProtocolSource(String name, String text, Path folder, Map<String, String> overrides, Path workingFolder) {
        this(name, text, folder, overrides, workingFolder, false, InputResolver.AS_WRITTEN);
    }

    public ProtocolSource withText(String other) {
        return new ProtocolSource(name, other, folder, overrides, workingFolder, readAsRelease010, resolver);
    }

    public ProtocolSource withOverrides(Map<String, String> others) {
        return new ProtocolSource(name, text, folder, others, workingFolder, readAsRelease010, resolver);
    }

    public ProtocolSource withReadAsRelease010(boolean asRelease010) {
        return new ProtocolSource(name, text, folder, overrides, workingFolder, asRelease010, resolver);
    }
}
