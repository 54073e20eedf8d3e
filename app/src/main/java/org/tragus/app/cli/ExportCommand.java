package org.tragus.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tragus.results.export.Export;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.stimuli.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write results as CSV. It works during a session too.",
        footer = "%nExample: tragus export thresholds -o thresholds.csv")
final class ExportCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "TABLE",
            description = "thresholds, trials, confusions, localization or poses.")
    String table = "";

    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    @Nullable
    Path output;

    @Option(names = "--include-training", description = "Include the training blocks.")
    boolean includeTraining;

    @Option(names = "--include-spoilt", description = "Include the trials that a dropout or a lost tracker spoilt.")
    boolean includeSpoilt;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Export export = Stream.of(Export.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(table))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no table \"" + table
                        + "\"; the tables are thresholds, trials, confusions, localization and poses"));
        BadInputException.require(
                !String.valueOf(output).matches("(?i).*\\.(xlsx?|json|db)"),
                "{}: export writes CSV, so give -o a name that ends in .csv",
                String.valueOf(output));
        try (Database stored = Database.open(database.file)) {
            Consumer<OutputStream> write = out -> export.write(
                    stored,
                    new Filter(includeTraining, includeSpoilt),
                    new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
            if (output == null) {
                print(write);
            } else {
                OutputFile.write(output, List.of(database.file), write::accept);
            }
        }
    }

    private void print(Consumer<OutputStream> write) {
        try {
            write.accept(terminal.data());
        } catch (UncheckedIOException e) {
            // A reader that has seen enough, such as head, is no failure.
            if (!String.valueOf(requireNonNull(e.getCause()).getMessage()).contains("Broken pipe")) {
                throw e;
            }
        }
    }
}
