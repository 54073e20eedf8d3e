package org.tragus.app.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tragus.app.equipment.Installation;

/**
 * Tells whether a standard stream is a terminal. Java can only tell whether input and output both are, so on Linux the
 * file descriptor is looked up in /proc.
 */
public final class StandardStreams {
    private StandardStreams() {}

    public static boolean inputIsTerminal() {
        return isTerminal(0);
    }

    public static boolean errorIsTerminal() {
        return isTerminal(2);
    }

    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return Installation.hasTerminal();
        }
    }
}
