package org.tragus.app.equipment;

import java.util.Objects;

/** Facts about how this copy of the program was built and started. */
public final class Installation {
    private Installation() {}

    public static String version() {
        return Objects.toString(Installation.class.getPackage().getImplementationVersion(), "development");
    }

    /** Whether this is the image that jpackage made, with its own Java. */
    public static boolean isPackaged() {
        return System.getProperty("jpackage.app-path") != null;
    }

    /** Whether the program was started from a desktop menu or icon, where the current folder is arbitrary. */
    public static boolean fromDesktop() {
        return Boolean.getBoolean("tragus.desktop") || (isPackaged() && !hasTerminal());
    }

    @SuppressWarnings(
            "SystemConsoleNull") // Java 22 to 24 always have a console, which only makes a bar show more often.
    public static boolean hasTerminal() {
        return System.console() != null;
    }
}
