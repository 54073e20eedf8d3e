package org.tragus.results.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tragus.results.store.Database;
import org.tragus.results.store.RunRecord;
import org.tragus.results.store.TrialRecord;

/** The tables that can be exported, as CSV. */
public enum Export {
    /** A row for each run of a procedure that has begun. */
    THRESHOLDS,
    TRIALS;

    private static final List<Column<RunRecord>> SESSION = List.of(
            Column.text("subject", RunRecord::subject),
            Column.text("protocol", RunRecord::protocol),
            Column.whole("session", RunRecord::session));
    private static final Column<RunRecord> VARIABLE =
            Column.text("variable", run -> run.variable().orElse(""));
    private static final Column<RunRecord> UNIT = Column.text("unit", RunRecord::unit);
    private static final Column<RunRecord> LISTENER = Column.text("listener", RunRecord::listener);
    private static final Column<RunRecord> REPEAT = Column.whole("repeat", RunRecord::repeat);
    private static final Column<RunRecord> TRAINING = Column.flag("training", run -> Optional.of(run.training()));

    /** Writes the table row by row, and leaves {@code out} open. */
    public void write(Database database, boolean withTraining, Writer out) {
        database.read(withTraining, results -> {
            List<Column<RunRecord>> place = new ArrayList<>(
                    List.of(Column.text("block", RunRecord::block), Column.whole("run", RunRecord::run)));
            results.factors()
                    .forEach(factor ->
                            place.add(Column.text(factor, run -> run.levels().getOrDefault(factor, ""))));
            place.add(VARIABLE);
            if (this == THRESHOLDS) {
                write(
                        thresholdColumns(place),
                        out,
                        rows -> results.forEachRun(run -> run.variable().ifPresent(variable -> rows.accept(run))));
            } else {
                write(trialColumns(place), out, results::forEachTrial);
            }
        });
    }

    private static List<Column<RunRecord>> thresholdColumns(List<Column<RunRecord>> place) {
        List<Column<RunRecord>> columns = new ArrayList<>(SESSION);
        columns.addAll(place);
        columns.addAll(List.of(
                Column.number("threshold", RunRecord::threshold),
                UNIT,
                Column.number("sd", RunRecord::sd),
                Column.whole("trials", RunRecord::trials),
                Column.text("status", RunRecord::status),
                LISTENER,
                Column.number("sd_log10", RunRecord::sdLog10),
                REPEAT,
                TRAINING));
        return columns;
    }

    private static List<Column<TrialRecord>> trialColumns(List<Column<RunRecord>> place) {
        List<Column<TrialRecord>> columns = new ArrayList<>();
        SESSION.forEach(column -> columns.add(column.of(TrialRecord::run)));
        columns.add(Column.whole("trial", TrialRecord::trial));
        place.forEach(column -> columns.add(column.of(TrialRecord::run)));
        columns.addAll(List.of(
                Column.number("value", TrialRecord::value),
                UNIT.of(TrialRecord::run),
                Column.text("expected", TrialRecord::expected),
                Column.text("response", TrialRecord::response),
                Column.flag("correct", TrialRecord::correct),
                Column.whole("response_ms", trial -> (int) Math.round(trial.responseMs())),
                Column.text("time_utc", TrialRecord::timeUtc),
                Column.text("audio_sha256", TrialRecord::audioSha256),
                LISTENER.of(TrialRecord::run),
                Column.flag("catch", trial -> Optional.of(trial.catchTrial())),
                REPEAT.of(TrialRecord::run),
                TRAINING.of(TrialRecord::run)));
        return columns;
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
