package org.tragus.app.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The database that a command works on. */
final class DatabaseOption {
    @Option(
            names = "--db",
            paramLabel = "FILE",
            description = "The database (default: tragus.db in the current folder).")
    Path file = Path.of("tragus.db");
}
