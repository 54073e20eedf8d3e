package org.tragus.results.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.task.Response;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.render.live.PoseChange;

/** Reads one session's trials back, so that it can be resumed or replayed. */
record StoredTrials(Sql sql, int session) implements Journal.Reader {
    @Override
    public List<Journal.Stored> trials() {
        // A later sitting with the same first trial replaces one that stored nothing.
        TreeMap<Integer, Optional<Calibration>> calibrations = new TreeMap<>();
        sql.stream(
                "SELECT * FROM sittings WHERE session = ? ORDER BY rowid",
                row -> Map.entry(row.getInt("first_trial"), calibration(row)),
                sitting -> calibrations.put(sitting.getKey(), sitting.getValue()),
                session);
        return sql.list(
                "SELECT trial, response_code, value, correct, audio_sha256 FROM trials WHERE session = ? ORDER BY trial",
                row -> new Journal.Stored(
                        Optional.ofNullable(row.getString("response_code")).map(Response::new),
                        Sql.optionalDouble(row, "value"),
                        Sql.optionalFlag(row, "correct"),
                        row.getString("audio_sha256"),
                        requireNonNull(calibrations.floorEntry(row.getInt("trial")))
                                .getValue()),
                session);
    }

    @Override
    public List<Played.TrackedPlay> plays(int trial) {
        return sql.list(
                "SELECT play, clip, blocks FROM plays WHERE session = ? AND trial = ? ORDER BY play",
                row -> new Played.TrackedPlay(
                        row.getInt("clip"), row.getInt("blocks"), poses(trial, row.getInt("play"))),
                session,
                trial);
    }

    @Override
    public Map<Integer, Integer> tooLoudRuns() {
        return sql
                .list(
                        "SELECT run, too_loud_after_trial FROM runs WHERE session = ? AND too_loud_after_trial IS NOT NULL",
                        row -> Map.entry(row.getInt("run"), row.getInt("too_loud_after_trial")),
                        session)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    static PoseChange pose(ResultSet row) throws SQLException {
        return new PoseChange(
                row.getInt("block"),
                new Rotation(row.getDouble("w"), row.getDouble("x"), row.getDouble("y"), row.getDouble("z")));
    }

    private List<PoseChange> poses(int trial, int play) {
        return sql.list(
                "SELECT * FROM poses WHERE session = ? AND trial = ? AND play = ? ORDER BY block",
                StoredTrials::pose,
                session,
                trial,
                play);
    }

    static Optional<Calibration> calibration(ResultSet row) throws SQLException {
        return row.getString("calibration") == null
                ? Optional.empty()
                : Optional.of(new Calibration(
                        row.getString("calibration"),
                        row.getString("calibration_device"),
                        row.getString("calibration_headphones"),
                        row.getString("calibration_date"),
                        row.getDouble("left_db_spl"),
                        row.getDouble("right_db_spl")));
    }
}
