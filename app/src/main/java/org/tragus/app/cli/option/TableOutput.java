package org.tragus.app.cli.option;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import org.tragus.results.table.Table;
import org.tragus.results.table.TableFormat;
import org.tragus.stimuli.input.BadInputException;
import picocli.CommandLine.Option;

/** The flags that choose a table's file and format. */
public final class TableOutput {
    /** The separators of CSV. */
    enum Dialect {
        COMMA,
        SEMICOLON
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .csv, .xlsx or .json file (default: CSV on standard output).")
    @Nullable
    public Path file;

    @Option(
            names = "--dialect",
            paramLabel = "DIALECT",
            description = "comma (the default), or semicolon with decimal commas.")
    Dialect dialect = Dialect.COMMA;

    public void write(Table table, List<Path> inputs, Terminal terminal) {
        TableFormat format = format();
        if (table.header().isEmpty()) {
            terminal.warn("there are no results of this kind");
        }
        if (file != null) {
            OutputFile.write(file, inputs, out -> format.write(table, out));
            return;
        }
        try {
            format.write(table, terminal.data());
        } catch (UncheckedIOException e) {
            // A broken pipe is not an error: a program such as head closes it once it has read enough.
            if (!String.valueOf(requireNonNull(e.getCause()).getMessage()).contains("Broken pipe")) {
                throw e;
            }
        }
    }

    private TableFormat format() {
        TableFormat format = file == null ? TableFormat.CSV : TableFormat.of(file);
        BadInputException.require(dialect == Dialect.COMMA || format == TableFormat.CSV, "--dialect is for CSV only");
        return dialect == Dialect.COMMA ? format : TableFormat.SEMICOLON_CSV;
    }
}
