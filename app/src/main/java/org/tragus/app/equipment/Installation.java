package org.tragus.app.equipment;

import java.util.Objects;

/** This copy of the program. */
public final class Installation {
    private Installation() {}

    public static String version() {
        return Objects.toString(Installation.class.getPackage().getImplementationVersion(), "development");
    }

    /** Whether this is the image that jpackage made, with its own Java. */
    public static boolean isPackaged() {
        return System.getProperty("jpackage.app-path") != null;
    }

    /** Whether it was started by a click, so that the current folder means nothing. */
    public static boolean fromDesktop() {
        return Boolean.getBoolean("tragus.desktop") || (isPackaged() && !hasTerminal());
    }

    @SuppressWarnings(
            "SystemConsoleNull") // Java 22 to 24 always have a console, which only makes a bar show more often.
    public static boolean hasTerminal() {
        return System.console() != null;
    }
}
