package org.tragus.results.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tragus.results.analysis.ContextColumns;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;
import org.tragus.results.table.Heading;

/**
 * Puts an export together, column by column. It adds the columns {@code setup} and {@code excluded} where they apply. In a
 * table that has factors, a column is renamed if a factor has its name, so a new column never forbids a factor's name.
 *
 * @param <T> what one row is made from
 */
final class ExportBuilder<T> {
    private final Results results;
    private final Function<T, RunRecord> runOf;
    private final Function<T, String> setupOf;
    private final List<Column<T>> columns = new ArrayList<>();
    private boolean hasFactors;

    private ExportBuilder(Results results, Function<T, RunRecord> runOf, Function<T, String> setupOf) {
        this.results = results;
        this.runOf = runOf;
        this.setupOf = setupOf;
    }

    /** Begins a table in which each row belongs to a run. */
    static <T> ExportBuilder<T> perRun(Results results, Function<T, RunRecord> run) {
        return new ExportBuilder<>(results, run, run.andThen(RunRecord::setup));
    }

    /** Begins a table in which each row belongs to a trial. */
    static <T> ExportBuilder<T> perTrial(Results results, Function<T, TrialRecord> trial) {
        return new ExportBuilder<>(results, trial.andThen(TrialRecord::run), trial.andThen(TrialRecord::setup));
    }

    @SafeVarargs
    final ExportBuilder<T> add(Column<T>... added) {
        for (Column<T> column : added) {
            columns.add(column);
        }
        return this;
    }

    /** Adds columns that show a part of the row's value, such as its trial. */
    @SafeVarargs
    final <U> ExportBuilder<T> addFrom(Function<T, U> part, Column<U>... added) {
        for (Column<U> column : added) {
            columns.add(column.from(part));
        }
        return this;
    }

    @SafeVarargs
    final ExportBuilder<T> addFromRun(Column<RunRecord>... added) {
        for (Column<RunRecord> column : added) {
            columns.add(column.from(runOf));
        }
        return this;
    }

    /** Adds a column for each factor, with the level of the row's run. */
    ExportBuilder<T> addFactors() {
        return addFactors(results.factors(), runOf.andThen(RunRecord::levels));
    }

    /** Adds a column for each factor of these rated or paired items, including the factor that was compared. */
    ExportBuilder<T> addItemFactors(List<ResponseItemRecord> items, Function<T, ResponseItemRecord> item) {
        List<String> factors = items.stream()
                .flatMap(each -> each.levels().keySet().stream())
                .distinct()
                .toList();
        return addFactors(factors, item.andThen(ResponseItemRecord::levels));
    }

    private ExportBuilder<T> addFactors(List<String> factors, Function<T, Map<String, String>> levels) {
        hasFactors = true;
        for (String factor : factors) {
            columns.add(new Column<>(
                    Heading.factor(factor), row -> Cell.level(levels.apply(row).getOrDefault(factor, ""))));
        }
        return this;
    }

    /** {@code rows} passes each row's value to its argument, whenever the table is read. */
    DescribedTable build(Consumer<Consumer<T>> rows) {
        return build(rows, row -> List.of(runOf.apply(row)));
    }

    /** Builds a table in which a row may sum up several runs. */
    DescribedTable build(Consumer<Consumer<T>> rows, Function<T, List<RunRecord>> runs) {
        List<Column<T>> all = new ArrayList<>();
        columns.forEach(column -> all.add(hasFactors ? column.yielding() : column));
        all.addAll(ContextColumns.of(results, setupOf, runs));
        return DescribedTable.of(all, results.allFactors(), rows);
    }
}
