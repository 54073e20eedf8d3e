package org.tragus.protocols.plan;

import java.nio.file.Path;
import java.util.Map;

/**
 * All that is needed to read a protocol again.
 *
 * @param source the protocol's file, or the name of the bundled study
 * @param folder where its paths start from
 * @param workingFolder where the paths in {@code overrides} start from
 */
public record Origin(String source, String text, Path folder, Map<String, String> overrides, Path workingFolder) {
    public Origin {
        folder = folder.toAbsolutePath().normalize();
        workingFolder = workingFolder.toAbsolutePath().normalize();
    }

    /** The origin as it would be if its working folder had been moved here. */
    public Origin movedTo(Path here) {
        return new Origin(
                source, text, here.toAbsolutePath().resolve(workingFolder.relativize(folder)), overrides, here);
    }
}
