package org.tragus.results.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tragus.protocols.session.Response;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.live.BlockSource;

/** Goes through the stored runs and trials, holding one session's runs in memory at a time. */
public final class Results {
    private final Sql sql;
    private final Filter filter;

    Results(Sql sql, Filter filter) {
        this.sql = sql;
        this.filter = filter;
    }

    /** The names of the factors, in the order in which they first appear. */
    public List<String> factors() {
        return sql.list(
                "SELECT name FROM factors JOIN runs USING (session, run) WHERE training <= ? GROUP BY name ORDER BY min(factors.rowid)",
                row -> row.getString(1),
                filter.training());
    }

    public void forEachRun(Consumer<RunRecord> consumer) {
        sessions().forEach(session -> runs(session).forEach(consumer));
    }

    public void forEachTrial(Consumer<TrialRecord> consumer) {
        for (int session : sessions()) {
            Map<Integer, RunRecord> runs = runs(session).stream().collect(Collectors.toMap(RunRecord::run, run -> run));
            sql.stream(
                    "SELECT trials.* FROM trials JOIN runs USING (session, run) WHERE session = ? AND training <= ? AND (spoilt IS NULL OR ?) ORDER BY trial",
                    row -> trial(requireNonNull(runs.get(row.getInt("run"))), row),
                    consumer,
                    session,
                    filter.training(),
                    filter.spoilt());
        }
    }

    public void forEachPose(Consumer<PoseRecord> consumer) {
        forEachTrial(trial -> sql.stream(
                "SELECT * FROM poses JOIN plays USING (session, trial, play) WHERE session = ? AND trial = ? ORDER BY play, block",
                row -> new PoseRecord(
                        trial,
                        row.getInt("play"),
                        StoredTrials.pose(row),
                        row.getDouble("block") * BlockSource.FRAMES / row.getInt("sample_rate_hz")),
                consumer,
                trial.run().session(),
                trial.trial()));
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
                        row.getString("answers").lines().toList(),
                        Optional.ofNullable(row.getString("category_group")),
                        Optional.ofNullable(row.getString("variable")),
                        Objects.toString(row.getString("unit"), ""),
                        row.getString("status"),
                        Sql.optionalDouble(row, "threshold"),
                        Sql.optionalDouble(row, "sd"),
                        Sql.optionalDouble(row, "sd_log10"),
                        row.getInt("trials")),
                session,
                filter.training());
    }

    private static TrialRecord trial(RunRecord run, ResultSet row) throws SQLException {
        OptionalDouble azimuth = Sql.optionalDouble(row, "target_azimuth_deg");
        Optional<Direction> target = azimuth.isPresent()
                ? Optional.of(new Direction(azimuth.getAsDouble(), row.getDouble("target_elevation_deg")))
                : Optional.empty();
        Optional<Direction> pointed = Optional.ofNullable(row.getString("response_code"))
                .map(Response::decode)
                .flatMap(response ->
                        response instanceof Response.Pointed found ? Optional.of(found.direction()) : Optional.empty());
        return new TrialRecord(
                run,
                row.getInt("trial"),
                Sql.optionalDouble(row, "value"),
                row.getBoolean("catch"),
                Objects.toString(row.getString("expected"), ""),
                Objects.toString(row.getString("response"), ""),
                Sql.optionalFlag(row, "correct"),
                Sql.optionalDouble(row, "response_ms"),
                row.getString("time_utc"),
                row.getString("audio_sha256"),
                target,
                row.getBoolean("mirrored"),
                pointed,
                row.getInt("replays"),
                Objects.toString(row.getString("spoilt"), ""));
    }
}
