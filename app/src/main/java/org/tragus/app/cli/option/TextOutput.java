package org.tragus.app.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import picocli.CommandLine.Option;

/** The flag -o of a command that otherwise prints its text. */
public final class TextOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    Optional<Path> file = Optional.empty();

    public void write(String text, List<Path> inputs, Terminal terminal) {
        file.ifPresentOrElse(
                path -> OutputFile.writeText(path, inputs, text), () -> terminal.print(text.stripTrailing()));
    }
}
