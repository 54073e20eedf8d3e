package org.tragus.results.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Goes through the stored runs and trials, holding one session's runs in memory at a time. */
public final class Results {
    private final Sql sql;
    private final boolean withTraining;

    Results(Sql sql, boolean withTraining) {
        this.sql = sql;
        this.withTraining = withTraining;
    }

    /** The names of the factors, in the order in which they first appear. */
    public List<String> factors() {
        return sql.list(
                "SELECT name FROM factors JOIN runs USING (session, run) WHERE training <= ? GROUP BY name ORDER BY min(factors.rowid)",
                row -> row.getString(1),
                withTraining);
    }

    public void forEachRun(Consumer<RunRecord> consumer) {
        sessions().forEach(session -> runs(session).forEach(consumer));
    }

    public void forEachTrial(Consumer<TrialRecord> consumer) {
        for (int session : sessions()) {
            Map<Integer, RunRecord> runs = runs(session).stream().collect(Collectors.toMap(RunRecord::run, run -> run));
            sql.stream(
                    "SELECT trials.* FROM trials JOIN runs USING (session, run) WHERE session = ? AND training <= ? ORDER BY trial",
                    row -> trial(requireNonNull(runs.get(row.getInt("run"))), row),
                    consumer,
                    session,
                    withTraining);
        }
    }

    private List<Integer> sessions() {
        return sql.list("SELECT session FROM sessions ORDER BY session", row -> row.getInt(1));
    }

    private List<RunRecord> runs(int session) {
        return sql.list(
                "SELECT subject, protocol, listener, runs.* FROM runs JOIN sessions USING (session) WHERE session = ? AND training <= ? ORDER BY run",
                row -> new RunRecord(
                        row.getString("subject"),
                        row.getString("protocol"),
                        session,
                        row.getString("listener"),
                        row.getString("block"),
                        row.getBoolean("training"),
                        row.getInt("run"),
                        row.getInt("repeat"),
                        sql.pairs(
                                "SELECT name, level FROM factors WHERE session = ? AND run = ? ORDER BY position",
                                session,
                                row.getInt("run")),
                        Optional.ofNullable(row.getString("variable")),
                        Objects.toString(row.getString("unit"), ""),
                        row.getString("status"),
                        Sql.optionalDouble(row, "threshold"),
                        Sql.optionalDouble(row, "sd"),
                        Sql.optionalDouble(row, "sd_log10"),
                        row.getInt("trials")),
                session,
                withTraining);
    }

    private static TrialRecord trial(RunRecord run, ResultSet row) throws SQLException {
        return new TrialRecord(
                run,
                row.getInt("trial"),
                Sql.optionalDouble(row, "value"),
                row.getBoolean("catch"),
                Objects.toString(row.getString("expected"), ""),
                row.getString("response"),
                Sql.optionalFlag(row, "correct"),
                row.getDouble("response_ms"),
                row.getString("time_utc"),
                row.getString("audio_sha256"));
    }
}
