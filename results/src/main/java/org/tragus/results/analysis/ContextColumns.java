package org.tragus.results.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.table.Column;
import org.tragus.results.table.Row;
import org.tragus.results.table.Table;

/** The columns that end every export and analysis: the setup if setups differ, and the reason if excluded runs are shown. */
public final class ContextColumns {
    public static final String SETUP = "setup";

    private record Context(String setup, List<RunRecord> runs) {}

    private final List<Column<Context>> columns;
    private final List<String> factors;

    public ContextColumns(Results results) {
        columns = of(results, Context::setup, Context::runs);
        factors = results.allFactors();
    }

    /** The columns that apply to these results. {@code runs} are those that a row shows or sums up. */
    public static <T> List<Column<T>> of(
            Results results, Function<T, String> setup, Function<T, List<RunRecord>> runs) {
        List<Column<T>> columns = new ArrayList<>();
        if (results.setups().differ()) {
            columns.add(Column.text(
                            SETUP,
                            "The settings, such as the level or the calibration, that differ between a protocol's sessions and "
                                    + "keep their results apart.",
                            setup)
                    .yielding());
        }
        if (results.includesExcluded()) {
            columns.add(Column.text(
                            "excluded",
                            "Why the session or the run was excluded; otherwise empty.",
                            runs.andThen(ContextColumns::reasons))
                    .yielding());
        }
        return columns;
    }

    /** Ends the row of an analysis that sums up these runs. */
    public Row appendTo(Row row, String setup, List<RunRecord> runs) {
        columns.forEach(
                column -> row.putYielding(column.heading().name(), column.cell().apply(new Context(setup, runs))));
        return row;
    }

    /** Makes the table of such rows. */
    public Table table(List<Row> rows) {
        return Row.table(rows, factors);
    }

    private static String reasons(List<RunRecord> runs) {
        return runs.stream().flatMap(run -> run.excluded().stream()).distinct().collect(Collectors.joining("; "));
    }
}
