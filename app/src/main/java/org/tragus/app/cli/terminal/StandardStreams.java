package org.tragus.app.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tragus.app.equipment.Installation;

/** Tells whether the standard streams are a terminal. Java knows only whether input and output both are, so Linux is asked too. */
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
