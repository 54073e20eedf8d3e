package org.tragus.app.equipment;

import java.io.IOException;
import java.nio.file.Path;
import org.tragus.stimuli.input.BadInputException;

/** Opens files in the programs of the user's desktop. */
public final class DesktopPrograms {
    private DesktopPrograms() {}

    /** Opens a file in the program that the system has for it, and does not wait. */
    public static void open(Path file) {
        String system = System.getProperty("os.name");
        String opener = system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open";
        try {
            new ProcessBuilder(opener, file.toAbsolutePath().toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new BadInputException("This system has no " + opener + "; open " + file + " yourself.", e);
        }
    }
}
