package org.tragus.app.cli.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.results.analysis.session.Ratings;
import org.tragus.results.analysis.session.TrialAnalyses;
import org.tragus.results.analysis.sheet.SheetAnalyses;
import org.tragus.results.analysis.sheet.SheetGrouping;
import org.tragus.results.analysis.statistics.PsychometricFit;
import org.tragus.results.store.Database;
import org.tragus.results.table.Table;
import org.tragus.stimuli.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = "Fit and sum up results. The first four read the database, and the others a table.",
        footer = "%nExample: tragus analyze psychometric -o fits.csv",
        synopsisSubcommandLabel = "COMMAND")
public record AnalyzeCommand(Terminal terminal) {
    /** The flags that name a user's table and group its rows. */
    static final class SheetOptions {
        @Parameters(index = "0", paramLabel = "FILE", description = "A table, or FILE#sheet=NAME.")
        Path file = Path.of("");

        @Option(
                names = "--by",
                split = ",",
                paramLabel = "COLUMN",
                description = "Work on each group of rows that agree in these columns.")
        List<String> by = new ArrayList<>();

        @Mixin
        TableOutput output = new TableOutput();

        @Mixin
        PoolOption pool = new PoolOption();

        /** Without --by, the groups are the table's conditions and any of {@code defaultBy} that it has. */
        void analyze(
                List<String> needed,
                List<String> defaultBy,
                Function<SheetAnalyses, Table> analysis,
                Terminal terminal) {
            analyze(needed, defaultBy, List.of(), analysis, terminal);
        }

        /** {@code predictors} are the columns that the analysis fits a curve to. A fit pools over the other factors. */
        void analyze(
                List<String> needed,
                List<String> defaultBy,
                List<String> predictors,
                Function<SheetAnalyses, Table> analysis,
                Terminal terminal) {
            Sheet sheet = Sheet.read(file, needed);
            Set<Integer> ignored = Stream.concat(pool.names.stream(), predictors.stream())
                    .map(sheet::column)
                    .collect(Collectors.toSet());
            Predicate<String> groupable =
                    name -> sheet.find(name).stream().anyMatch(column -> !ignored.contains(column));
            List<String> requested =
                    by.isEmpty() ? defaultBy.stream().filter(groupable).toList() : by;
            Predicate<String> implicit = groupable.and(
                    name -> requested.stream().noneMatch(other -> sheet.column(other) == sheet.column(name)));
            SheetGrouping conditions = SheetGrouping.of(sheet);
            List<String> separated = (by.isEmpty() && predictors.isEmpty() ? conditions.all() : conditions.settings())
                    .stream().filter(implicit).toList();
            List<String> pooled = conditions.factors().stream()
                    .filter(implicit)
                    .filter(name -> !separated.contains(name))
                    .toList();
            Table table = analysis.apply(new SheetAnalyses(
                    sheet, Stream.concat(requested.stream(), separated.stream()).toList(), terminal::warn));
            if (!separated.isEmpty()) {
                terminal.say("Rows are kept apart by " + String.join(", ", separated)
                        + ". To pool over a column, name it with --pool.");
            }
            if (!pooled.isEmpty()) {
                terminal.say("Rows are pooled over " + String.join(", ", pooled)
                        + ". To keep a column apart, add it to --by.");
            }
            output.write(table, List.of(file), terminal);
        }
    }

    @Command(
            name = "psychometric",
            description = "Fit a function to each subject and condition, with bootstrap intervals.",
            footer = "%nExample: tragus analyze psychometric --function logistic")
    void psychometric(
            @Mixin FilterOptions selection,
            @Mixin TableOutput output,
            @Option(
                            names = "--function",
                            defaultValue = "weibull",
                            paramLabel = "NAME",
                            description = "weibull (the default), logistic or normal.")
                    PsychometricFit.Curve curve,
            @Option(
                            names = "--bootstrap",
                            defaultValue = "1000",
                            paramLabel = "N",
                            description = "How many data sets to draw (default: 1000).")
                    int draws,
            @Option(names = "--seed", defaultValue = "1", paramLabel = "N", description = "Their seed (default: 1).")
                    long seed) {
        BadInputException.require(draws >= 40 && draws <= 100_000, "--bootstrap must be from 40 to 100000");
        selection.writeSummary(
                results -> terminal.computeWithProgress(
                        "Fitting", progress -> TrialAnalyses.psychometric(results, curve, draws, seed, progress)),
                output,
                terminal);
    }

    @Command(
            name = "d-prime",
            description = "Give d' for each subject, condition and value.",
            footer = "%nExample: tragus analyze d-prime --block detection")
    void dPrime(@Mixin FilterOptions selection, @Mixin TableOutput output) {
        selection.writeSummary(TrialAnalyses::dPrime, output, terminal);
    }

    @Command(
            name = "confusions",
            description = "Give each answer's rate for each direction and group, with intervals.",
            footer = "%nExample: tragus analyze confusions --protocol front-back")
    void confusions(@Mixin FilterOptions selection, @Mixin TableOutput output) {
        selection.writeSummary(TrialAnalyses::confusions, output, terminal);
    }

    @Command(
            name = "ratings",
            description = "Give each rated sound's mean, with its interval, after post-screening.",
            footer = "%nExample: tragus analyze ratings --protocol hrtf-rating")
    void ratings(@Mixin FilterOptions selection, @Mixin TableOutput output) {
        selection.writeSummary(Ratings::table, output, terminal);
    }

    @Command(
            name = "localization",
            description = "Give bias, errors, reversals and Middlebrooks's three measures.",
            footer = "%nExample: tragus analyze localization localization.csv --by subject")
    void localization(@Mixin SheetOptions table) {
        table.analyze(SheetAnalyses.ANGLES, List.of(), SheetAnalyses::localization, terminal);
    }

    @Command(
            name = "outliers",
            description = "Copy a table with a column that marks outliers, by the generalized ESD test.",
            footer = "%nExample: tragus analyze outliers localization.csv --by subject,head,scale")
    void outliers(
            @Mixin SheetOptions table,
            @Option(
                            names = "--measure",
                            paramLabel = "COLUMN",
                            description = "What to test (default: the azimuth error).")
                    Optional<String> measure,
            @Option(
                            names = "--most",
                            defaultValue = "10",
                            paramLabel = "N",
                            description = "The most outliers in a group (default: 10).")
                    int maxOutliers) {
        table.analyze(
                measure.map(List::of).orElse(SheetAnalyses.ANGLES),
                List.of(),
                analyses -> analyses.outliers(measure, maxOutliers),
                terminal);
    }

    @Command(
            name = "best-scale",
            description = "Find the ITD scale with the least error, for each subject and head.",
            footer = "%nExample: tragus analyze best-scale localization.csv")
    void bestScale(
            @Mixin SheetOptions table,
            @Option(
                            names = "--scale",
                            defaultValue = "scale",
                            paramLabel = "COLUMN",
                            description = "The column of scales (default: scale).")
                    String scale) {
        table.analyze(
                SheetAnalyses.ANGLES,
                List.of("subject", "head"),
                List.of(scale),
                analyses -> analyses.bestScale(scale),
                terminal);
    }

    @Command(
            name = "correlations",
            description = "Correlate a column with the subjects' attributes, by Spearman's ranks.",
            footer = "%nExample: tragus analyze correlations scales.csv --measure best_scale --by head")
    void correlations(
            @Mixin SheetOptions table,
            @Mixin DatabaseOption database,
            @Option(
                            names = "--measure",
                            required = true,
                            paramLabel = "COLUMN",
                            description = "The column, which is averaged for each subject.")
                    String measure) {
        try (Database stored = Database.open(database.file)) {
            table.analyze(
                    List.of("subject", measure),
                    List.of("head"),
                    analyses -> analyses.correlations(measure, stored.subjects().all()),
                    terminal);
        }
    }
}
