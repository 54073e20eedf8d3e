package org.tragus.app.cli.option;

import java.nio.file.Path;
import picocli.CommandLine.Option;

public final class DatabaseOption {
    public static final Path DEFAULT_FILE = Path.of("tragus.db");

    @Option(
            names = "--db",
            paramLabel = "FILE",
            description = "The database (default: tragus.db in the current folder).")
    public Path file = DEFAULT_FILE;
}
