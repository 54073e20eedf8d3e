package org.tragus.results.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tragus.results.analysis.AddedColumns;
import org.tragus.results.analysis.session.TournamentStanding;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.PoseRecord;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Table;

/** The tables that show what is stored. */
public enum Export {
    /** A row for each run of a procedure that has begun. */
    THRESHOLDS,
    TRIALS,
    /** A row for each answer to each direction of a category task. */
    CONFUSIONS,
    /** A row for each trial of a pointing task. */
    LOCALIZATION,
    /** A row for each sound on each scale of a rating. */
    RATINGS,
    /** A row for each level in each tournament of paired comparisons. */
    COMPARISONS,
    /** A row for each field of a form, and each page of consent. */
    FORMS,
    /** A row for each change of pose while a head-tracked sound played. */
    POSES;

    /** Its rows are read as they are written, so that must happen while the results are open. */
    public Table of(Results results) {
        Columns columns = new Columns(results.factors(), new AddedColumns(results));
        List<Column<TrialRecord>> trialEnding = columns.ending(TrialRecord::setup, trial -> List.of(trial.run()));
        List<Column<ResponseItemRecord>> partEnding = Columns.through(trialEnding, ResponseItemRecord::trial);
        return switch (this) {
            case THRESHOLDS ->
                table(
                        columns.thresholds(),
                        columns.ending(RunRecord::setup, run -> List.of(run)),
                        rows -> results.forEachRun(
                                run -> run.design().variable().ifPresent(variable -> rows.accept(run))));
            case TRIALS -> table(columns.trials(), trialEnding, results::forEachTrial);
            case CONFUSIONS ->
                table(
                        columns.confusions(),
                        columns.ending(cell -> cell.first().setup(), Confusion::runs),
                        rows -> Confusion.forEach(results, rows));
            case LOCALIZATION ->
                table(
                        columns.localization(),
                        trialEnding,
                        rows -> results.forEachTrial(
                                trial -> trial.pointed().ifPresent(direction -> rows.accept(trial))));
            case RATINGS -> {
                List<ResponseItemRecord> ratings = parts(results, ResponseItemRecord::isRating);
                yield table(columns.ratings(factors(ratings)), partEnding, ratings::forEach);
            }
            case COMPARISONS -> {
                List<ResponseItemRecord> sides = parts(results, ResponseItemRecord::isOfPair);
                yield table(
                        columns.comparisons(factors(sides)),
                        columns.ending(
                                standing -> standing.first().run().setup(),
                                standing -> List.of(standing.first().run())),
                        TournamentStanding.of(sides)::forEach);
            }
            case FORMS -> table(columns.forms(), partEnding, parts(results, ResponseItemRecord::isOfForm)::forEach);
            case POSES -> table(columns.poses(), Columns.through(trialEnding, PoseRecord::trial), results::forEachPose);
        };
    }

    private static List<ResponseItemRecord> parts(Results results, Predicate<ResponseItemRecord> wanted) {
        return results.parts().stream().filter(wanted).toList();
    }

    private static List<String> factors(List<ResponseItemRecord> parts) {
        return parts.stream()
                .flatMap(part -> part.levels().keySet().stream())
                .distinct()
                .toList();
    }

    private static <T> Table table(List<Column<T>> own, List<Column<T>> ending, Consumer<Consumer<T>> records) {
        List<Column<T>> columns = Stream.concat(own.stream(), ending.stream()).toList();
        return new Table(
                columns.stream().map(Column::name).toList(),
                rows -> records.accept(record -> {
                    // A stream here would be set up anew for each of a million rows.
                    List<Cell> cells = new ArrayList<>(columns.size());
                    for (Column<T> column : columns) {
                        cells.add(column.cell().apply(record));
                    }
                    rows.accept(cells);
                }));
    }
}
