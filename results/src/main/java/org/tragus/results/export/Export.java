package org.tragus.results.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;

/** The tables that can be exported, as CSV. */
public enum Export {
    /** A row for each run of a procedure that has begun. */
    THRESHOLDS,
    TRIALS,
    /** A row for each answer to each direction of a category task. */
    CONFUSIONS,
    /** A row for each trial of a pointing task. */
    LOCALIZATION,
    /** A row for each change of pose while a head-tracked sound played. */
    POSES;

    /** Writes the table row by row, and leaves {@code out} open. */
    public void write(Database database, Filter filter, Writer out) {
        database.read(filter, results -> {
            Columns columns = new Columns(results.factors());
            switch (this) {
                case THRESHOLDS ->
                    write(
                            columns.thresholds(),
                            out,
                            rows -> results.forEachRun(run -> run.variable().ifPresent(variable -> rows.accept(run))));
                case TRIALS -> write(columns.trials(), out, results::forEachTrial);
                case CONFUSIONS -> write(columns.confusions(), out, rows -> Confusion.forEach(results, rows));
                case LOCALIZATION ->
                    write(
                            columns.localization(),
                            out,
                            rows -> results.forEachTrial(
                                    trial -> trial.pointed().ifPresent(direction -> rows.accept(trial))));
                case POSES -> write(columns.poses(), out, results::forEachPose);
            }
        });
    }

    private static <T> void write(List<Column<T>> columns, Writer out, Consumer<Consumer<T>> rows) {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(columns.stream().map(Column::name).toList());
        rows.accept(row -> csv.writeRecord(
                columns.stream().map(column -> column.cell().apply(row)).toList()));
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
