package org.tragus.app.cli.results;

import java.util.List;
import org.tragus.app.cli.option.TextOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.results.report.Report;
import org.tragus.results.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "report",
        description = "Write the results, with figures, warnings and methods, as one HTML file.",
        footer = "%nExample: tragus report -o report.html")
public final class ReportCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    FilterOptions selection = new FilterOptions();

    @Mixin
    TextOutput output = new TextOutput();

    public ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (Database stored = Database.open(selection.database.file)) {
            stored.read(selection.filter(), results -> FilterOptions.reportCaveats(results, terminal));
            Report report = terminal.computeWithProgress(
                    "Reporting", progress -> Report.of(stored, selection.filter(), progress));
            output.write(report.html(), List.of(selection.database.file), terminal);
        }
    }
}
