package org.tragus.app.cli.results;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.results.analysis.Groups;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.Results;
import org.tragus.results.table.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that select results from a database. */
final class FilterOptions {
    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Option(names = "--subject", paramLabel = "ID", description = "Only this subject; repeat it for more.")
    Set<String> subjects = new LinkedHashSet<>();

    @Option(names = "--protocol", paramLabel = "NAME", description = "Only this protocol; likewise.")
    Set<String> protocols = new LinkedHashSet<>();

    @Option(names = "--block", paramLabel = "NAME", description = "Only this block; likewise.")
    Set<String> blocks = new LinkedHashSet<>();

    @Option(names = "--include-training", description = "Include the training blocks.")
    boolean training;

    @Option(
            names = "--include-excluded",
            description = "Include the excluded sessions and runs, with the reason in a column.")
    boolean excluded;

    @Mixin
    PoolOption pool = new PoolOption();

    Filter filter() {
        Filter filter = new Filter(subjects, protocols, blocks, training, false).pooling(pool.names);
        return excluded ? filter.withExcluded() : filter;
    }

    static void reportExclusions(Results results, Terminal terminal) {
        List<Results.Exclusion> leftOut = results.includesExcluded() ? List.of() : results.exclusions();
        if (!leftOut.isEmpty()) {
            terminal.say("These are excluded, and left out unless you add --include-excluded:");
            leftOut.forEach(exclusion -> terminal.say("  " + exclusion.inWords()));
        }
    }

    /** Prints which sessions and runs are excluded, and how the setups of the others differ. */
    static void reportCaveats(Results results, Terminal terminal) {
        reportExclusions(results, terminal);
        results.setups().differences().forEach(difference -> terminal.say(difference.inWords()));
    }

    /** Writes a table that pools sessions, and first warns of any differences between them. */
    void writeSummary(Function<Results, Table> analysis, TableOutput output, Terminal terminal) {
        try (Database stored = Database.open(database.file)) {
            stored.read(filter(), results -> {
                reportCaveats(results, terminal);
                Groups.poolingWarnings(results.sessions()).forEach(terminal::warn);
                output.write(analysis.apply(results), List.of(database.file), terminal);
            });
        }
    }
}
