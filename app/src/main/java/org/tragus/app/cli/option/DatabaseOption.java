package org.tragus.app.cli.option;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The database that a command works on. */
public final class DatabaseOption {
    public static final Path USUAL = Path.of("tragus.db");

    @Option(
            names = "--db",
            paramLabel = "FILE",
            description = "The database (default: tragus.db in the current folder).")
    public Path file = USUAL;
}
