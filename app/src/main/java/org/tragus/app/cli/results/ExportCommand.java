package org.tragus.app.cli.results;

import java.util.List;
import java.util.ListResourceBundle;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.results.analysis.session.TrialAnalyses;
import org.tragus.results.export.Export;
import org.tragus.results.store.Database;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.input.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write results as CSV, xlsx or JSON. It works during a session too.",
        footer = "%nExample: tragus export thresholds --per subject -o thresholds.xlsx")
public final class ExportCommand implements Runnable {
    /** The values of --per. */
    enum Per {
        RUN,
        SUBJECT
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "TABLE", description = "${bundle:tables}.")
    Export export = Export.THRESHOLDS;

    @Mixin
    FilterOptions selection = new FilterOptions();

    @Mixin
    TableOutput output = new TableOutput();

    @Option(
            names = "--per",
            paramLabel = "UNIT",
            description = "For thresholds: a row for each run (the default), or each subject and condition.")
    Per per = Per.RUN;

    @Option(
            names = "--wide",
            description = "For thresholds: a row for each subject, and a column of means for each condition.")
    boolean wide;

    @Option(names = "--include-spoilt", description = "Include the trials that a dropout or a lost tracker spoilt.")
    boolean includeSpoilt;

    public ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Lists the tables in the help. An annotation holds only constants, so the list is passed in a resource bundle. */
    @Spec
    void describeTables(CommandSpec spec) {
        String tables = String.join(", ", Words.all(Export.class)).replaceFirst(", ([^,]*)$", " or $1");
        spec.resourceBundle(new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return new Object[][] {{"tables", tables}};
            }
        });
    }

    @Override
    public void run() {

        if (wide || per == Per.SUBJECT) {
            BadInputException.require(
                    export == Export.THRESHOLDS,
                    "--per and --wide are for thresholds; \"tragus analyze\" sums up the other tables");
            selection.writeSummary(wide ? TrialAnalyses::wide : TrialAnalyses::perSubject, output, terminal);
            return;
        }
        BadInputException.require(
                selection.pool.names.isEmpty() || export == Export.CONFUSIONS,
                "--pool is for tables that sum up: confusions, and thresholds with --per subject or --wide");
        try (Database stored = Database.open(selection.database.file)) {

            // No progress bar is drawn when the table goes to standard output, where it would break up the rows.
            terminal.runWithProgress(
                    "Exporting",
                    progress -> stored.read(
                            includeSpoilt ? selection.filter().withSpoilt() : selection.filter(),
                            output.file == null ? Progress.UNWATCHED : progress,
                            results -> {
                                FilterOptions.reportExclusions(results, terminal);
                                output.write(export.of(results), List.of(selection.database.file), terminal);
                            }));
        }
    }
}
