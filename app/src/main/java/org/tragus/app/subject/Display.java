package org.tragus.app.subject;

import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Starts JavaFX. */
public final class Display {
    /** Held here because the logging system forgets the level of a logger that nobody refers to. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Display() {}

    /** Empty once JavaFX runs; otherwise why it cannot. */
    public static Optional<String> start() {
        if (System.getProperty("os.name").equals("Linux")
                && Objects.toString(System.getenv("DISPLAY"), "").isEmpty()) {
            return Optional.of("there is no display for the subject's window (DISPLAY is not set)");
        }
        // JavaFX warns on every start from the class path, where it works all the same.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            Platform.setImplicitExit(false);
            Platform.startup(() -> {});
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("there is no usable display for the subject's window (" + e.getMessage() + ")");
        }
    }
}
