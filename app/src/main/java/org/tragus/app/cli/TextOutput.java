package org.tragus.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tragus.app.workflow.OutputFile;
import picocli.CommandLine.Option;

/** Where a command's text goes. */
final class TextOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    Optional<Path> file = Optional.empty();

    void write(String text, List<Path> inputs, Terminal terminal) {
        file.ifPresentOrElse(
                path -> OutputFile.writeText(path, inputs, text), () -> terminal.print(text.stripTrailing()));
    }
}
