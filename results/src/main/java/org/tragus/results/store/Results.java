package org.tragus.results.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.pointing.PointingFormat;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.store.record.PoseRecord;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.record.Setups;
import org.tragus.results.store.record.SittingSettings;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.input.Words;

/** Goes through the stored runs and trials that a filter admits, holding one session's runs in memory at a time. */
public final class Results {
    /** Something that happened outside the trials. */
    public record Event(String kind, String detail, int afterTrial, String timeUtc) {}

    /** A session, or one run of it, that the experimenter has excluded. */
    public record Exclusion(String subject, String protocol, int session, OptionalInt run, String reason) {
        public String inWords() {
            return Numbers.fill(
                    "{}session {} ({}, {}): {}",
                    run.isPresent() ? "run " + run.getAsInt() + " of " : "",
                    session,
                    subject,
                    protocol,
                    reason);
        }
    }

    /** The equipment and the level of one sitting. */
    public record Equipment(
            int firstTrial,
            String audioFormat,
            String tracker,
            String level,
            boolean equalized,
            Optional<String> calibratedHeadphones,
            String startedUtc) {}

    private final Sql sql;
    private final Filter filter;
    private final Progress progress;
    private @Nullable Setups setups;

    /** Refuses a filter that names something which the database does not have. */
    Results(Sql sql, Filter filter, Progress progress) {
        this.progress = progress;
        this.sql = sql;
        this.filter = filter;
        requireKnown("subject", filter.subjects(), "SELECT DISTINCT subject FROM sessions");
        requireKnown("protocol", filter.protocols(), "SELECT DISTINCT protocol FROM sessions");
        requireKnown("block", filter.blocks(), "SELECT DISTINCT block FROM runs");
        if (!filter.pooled().isEmpty()) {
            Set<String> known = new LinkedHashSet<>(sql.strings("SELECT DISTINCT name FROM factors"));
            known.addAll(setups().settings());
            filter.pooled()
                    .forEach(name -> BadInputException.require(
                            known.contains(name),
                            "{} has no factor or setting \"{}\" to pool over; it has {}",
                            sql.file(),
                            name,
                            String.join(", ", known)));
        }
    }

    /** The settings that keep results apart. */
    public Setups setups() {
        if (setups == null) {
            setups = new Setups(SittingSettings.read(sql, Set.copyOf(sessionNumbers())), filter.pooled());
        }
        return setups;
    }

    /** The factors and settings that are pooled over on request. */
    public Set<String> pooled() {
        return filter.pooled();
    }

    /** The names of the factors, in the order in which they first appear. */
    public List<String> factors() {
        Set<String> names = new LinkedHashSet<>();
        sql.stream(
                "SELECT name, subject, protocol, block, training FROM factors JOIN runs USING (session, run) JOIN sessions USING (session)"
                        + " WHERE ? OR coalesce(sessions.excluded, runs.excluded) IS NULL GROUP BY 1, 2, 3, 4, 5 ORDER BY min(factors.rowid)",
                row -> admits(row) ? Optional.of(row.getString(1)) : Optional.<String>empty(),
                name -> name.ifPresent(names::add),
                filter.excluded());
        names.removeAll(filter.pooled());
        return List.copyOf(names);
    }

    /** The name of every factor in the database, whatever the filter, with those that are rated or paired. */
    public List<String> allFactors() {
        return sql.strings("SELECT name FROM factors UNION SELECT compared FROM runs WHERE compared IS NOT NULL");
    }

    public List<SessionRecord> sessions() {
        Set<Integer> admitted = Set.copyOf(sessionNumbers());
        List<SessionRecord> all = new Sessions(sql).all();
        return all.stream()
                .filter(session -> admitted.contains(session.number()))
                .toList();
    }

    public boolean includesExcluded() {
        return filter.excluded();
    }

    /** The exclusions among the subjects, protocols and blocks that were asked for, whether or not they are left out. */
    public List<Exclusion> exclusions() {
        List<Exclusion> found = new ArrayList<>();
        sql.stream(
                "SELECT subject, protocol, session, NULL AS run, NULL AS block, 0 AS training, excluded FROM sessions WHERE excluded IS NOT NULL"
                        + " UNION ALL SELECT subject, protocol, session, run, block, training, runs.excluded FROM runs JOIN sessions USING (session)"
                        + " WHERE runs.excluded IS NOT NULL AND sessions.excluded IS NULL ORDER BY 3, 4",
                row -> {
                    Exclusion exclusion = new Exclusion(
                            row.getString("subject"),
                            row.getString("protocol"),
                            row.getInt("session"),
                            optionalInt(row, "run"),
                            row.getString("excluded"));
                    boolean wanted = exclusion.run().isPresent()
                            ? admits(row)
                            : filter.admitsSession(exclusion.subject(), exclusion.protocol());
                    return Optional.of(exclusion).filter(any -> wanted);
                },
                exclusion -> exclusion.ifPresent(found::add));
        return found;
    }

    public List<Event> events(int session) {
        return sql.list(
                "SELECT kind, detail, after_trial, time_utc FROM events WHERE session = ? ORDER BY rowid",
                row -> new Event(row.getString(1), row.getString(2), row.getInt(3), row.getString(4)),
                session);
    }

    public List<Equipment> equipment(int session) {
        return sql.list(
                "SELECT * FROM sittings WHERE session = ? ORDER BY rowid",
                row -> new Equipment(
                        row.getInt("first_trial"),
                        row.getString("audio_format"),
                        row.getString("tracker"),
                        row.getString("level"),
                        row.getBoolean("equalized"),
                        Optional.ofNullable(row.getString("calibration_headphones")),
                        row.getString("started_utc")),
                session);
    }

    public void forEachRun(Consumer<RunRecord> consumer) {
        sessionNumbers().forEach(session -> runs(session).forEach(consumer));
    }

    public void forEachTrial(Consumer<TrialRecord> consumer) {
        List<Integer> sessions = sessionNumbers();
        Runnable count = progress.counting(sessions.size());
        for (int session : sessions) {
            count.run();
            Map<Integer, RunRecord> runs = runs(session).stream().collect(Collectors.toMap(RunRecord::run, run -> run));
            sql.stream(
                    "SELECT * FROM trials WHERE session = ? AND (spoilt IS NULL OR ?) ORDER BY trial",
                    row -> {
                        RunRecord run = runs.get(row.getInt("run"));
                        return run == null ? Optional.<TrialRecord>empty() : Optional.of(trial(run, row));
                    },
                    trial -> trial.ifPresent(consumer),
                    session,
                    filter.spoilt());
        }
    }

    public List<RunRecord> runs() {
        List<RunRecord> all = new ArrayList<>();
        forEachRun(all::add);
        return all;
    }

    public List<TrialRecord> trials() {
        List<TrialRecord> all = new ArrayList<>();
        forEachTrial(all::add);
        return all;
    }

    /** Returns all response items: the ratings, the sides of pairs and the answers to forms. */
    public List<ResponseItemRecord> responseItems() {
        List<ResponseItemRecord> all = new ArrayList<>();
        forEachTrial(trial -> {
            if (trial.correct().isEmpty() && trial.pointed().isEmpty()) {
                sql.stream(
                        "SELECT * FROM parts WHERE session = ? AND trial = ? ORDER BY part",
                        row -> new ResponseItemRecord(
                                trial,
                                new ResponseItem(
                                        row.getInt("position"),
                                        row.getString("item"),
                                        Words.constant(ResponseItem.Kind.class, row.getString("kind")),
                                        row.getString("question"),
                                        row.getString("answer"))),
                        all::add,
                        trial.run().session(),
                        trial.trial());
            }
        });
        return all;
    }

    public void forEachPose(Consumer<PoseRecord> consumer) {
        forEachTrial(trial -> sql.stream(
                "SELECT * FROM poses JOIN plays USING (session, trial, play) WHERE session = ? AND trial = ? ORDER BY play, block",
                row -> new PoseRecord(
                        trial,
                        row.getInt("play"),
                        StoredTrials.pose(row),
                        row.getDouble("block") * row.getInt("block_frames") / row.getInt("sample_rate_hz")),
                consumer,
                trial.run().session(),
                trial.trial()));
    }

    private boolean admits(ResultSet row) throws SQLException {
        return filter.admitsSession(row.getString("subject"), row.getString("protocol"))
                && filter.admitsBlock(row.getString("block"), row.getBoolean("training"));
    }

    private void requireKnown(String kind, Set<String> wanted, String query) {
        List<String> known = wanted.isEmpty() ? List.of() : sql.strings(query);
        wanted.forEach(name -> BadInputException.require(
                known.contains(name),
                "{} has no {} \"{}\"; it has {}",
                sql.file(),
                kind,
                name,
                String.join(", ", known)));
    }

    private List<Integer> sessionNumbers() {
        String query = "SELECT session, subject, protocol FROM sessions WHERE excluded IS NULL OR ? ORDER BY session";
        Sql.Row<Integer> numberOrZero =
                row -> filter.admitsSession(row.getString(2), row.getString(3)) ? row.getInt(1) : 0;
        return sql.list(query, numberOrZero, filter.excluded()).stream()
                .filter(session -> session > 0)
                .toList();
    }

    private List<RunRecord> runs(int session) {
        Map<Integer, Map<String, String>> levels = new HashMap<>();
        sql.stream(
                "SELECT run, name, level FROM factors WHERE session = ? ORDER BY run, position",
                row -> Map.entry(row.getInt(1), Map.entry(row.getString(2), row.getString(3))),
                factor -> levels.computeIfAbsent(factor.getKey(), run -> new LinkedHashMap<>())
                        .put(factor.getValue().getKey(), factor.getValue().getValue()),
                session);
        Map<Integer, Set<String>> setupsOfRuns = new HashMap<>();
        if (setups().changesWithin(session)) {
            sql.stream(
                    "SELECT run, trial FROM trials WHERE session = ? AND spoilt IS NULL ORDER BY trial",
                    row -> Map.entry(row.getInt(1), setups().of(session, row.getInt(2))),
                    trial -> setupsOfRuns
                            .computeIfAbsent(trial.getKey(), run -> new LinkedHashSet<>())
                            .add(trial.getValue()),
                    session);
        }
        return sql
                .list(
                        "SELECT subject, protocol, listener, coalesce(sessions.excluded, runs.excluded) AS reason, runs.* FROM runs JOIN sessions USING (session) WHERE session = ? ORDER BY run",
                        row -> new RunRecord(
                                row.getString("subject"),
                                row.getString("protocol"),
                                session,
                                row.getString("listener"),
                                row.getString("block"),
                                row.getBoolean("training"),
                                row.getInt("run"),
                                row.getInt("repeat"),
                                withoutPooled(levels.getOrDefault(row.getInt("run"), Map.of())),
                                levels.getOrDefault(row.getInt("run"), Map.of()),
                                String.join(
                                        " then ",
                                        setupsOfRuns.getOrDefault(
                                                row.getInt("run"),
                                                Set.of(setups().of(session, row.getInt("too_loud_after_trial"))))),
                                design(row),
                                row.getString("status"),
                                Sql.optionalDouble(row, "threshold"),
                                Sql.optionalDouble(row, "sd"),
                                Sql.optionalDouble(row, "sd_log10"),
                                Optional.ofNullable(row.getString("winner")),
                                row.getInt("trials"),
                                intervals(row),
                                optionalInt(row, "too_loud_after_trial"),
                                Optional.ofNullable(row.getString("reason"))),
                        session)
                .stream()
                .filter(run -> filter.admitsBlock(run.block(), run.training()))
                .filter(run -> filter.excluded() || run.excluded().isEmpty())
                .toList();
    }

    private Map<String, String> withoutPooled(Map<String, String> levels) {
        if (filter.pooled().isEmpty()) {
            return levels;
        }
        Map<String, String> kept = new LinkedHashMap<>(levels);
        kept.keySet().removeAll(filter.pooled());
        return kept;
    }

    private static OptionalInt optionalInt(ResultSet row, String column) throws SQLException {
        int value = row.getInt(column);
        return row.wasNull() ? OptionalInt.empty() : OptionalInt.of(value);
    }

    private static Optional<RunRecord.Intervals> intervals(ResultSet row) throws SQLException {
        OptionalDouble low68 = Sql.optionalDouble(row, "low_68");
        return low68.isEmpty()
                ? Optional.empty()
                : Optional.of(new RunRecord.Intervals(
                        low68.getAsDouble(),
                        row.getDouble("high_68"),
                        row.getDouble("low_95"),
                        row.getDouble("high_95")));
    }

    private static RunRecord.Design design(ResultSet row) throws SQLException {
        Optional<Variable> variable = row.getString("variable") == null
                ? Optional.empty()
                : Optional.of(new Variable(
                        row.getString("variable"),
                        Unit.of(row.getString("unit")).orElseThrow(),
                        Words.constant(Scale.class, row.getString("scale")),
                        Words.constant(Variable.Harder.class, row.getString("harder")),
                        row.getDouble("start"),
                        row.getDouble("min"),
                        row.getDouble("max")));
        return new RunRecord.Design(
                row.getString("stimulus"),
                row.getString("task"),
                row.getString("answers").lines().toList(),
                Optional.ofNullable(row.getString("category_group")),
                Optional.ofNullable(row.getString("compared")),
                variable,
                Objects.toString(row.getString("procedure"), ""),
                row.getDouble("aim"));
    }

    private TrialRecord trial(RunRecord run, ResultSet row) throws SQLException {
        OptionalDouble azimuth = Sql.optionalDouble(row, "target_azimuth_deg");
        Optional<Direction> target = azimuth.isPresent()
                ? Optional.of(new Direction(azimuth.getAsDouble(), row.getDouble("target_elevation_deg")))
                : Optional.empty();
        Optional<Boolean> correct = Sql.optionalFlag(row, "correct");
        Optional<Direction> pointed = Optional.ofNullable(correct.isPresent() ? null : row.getString("response_code"))
                .map(Response::new)
                .flatMap(PointingFormat::directionIn);
        int number = row.getInt("trial");
        return new TrialRecord(
                run,
                setups().of(run.session(), number),
                number,
                Sql.optionalDouble(row, "value"),
                row.getBoolean("catch"),
                Objects.toString(row.getString("options"), ""),
                Objects.toString(row.getString("expected"), ""),
                Objects.toString(row.getString("response"), ""),
                correct,
                Sql.optionalDouble(row, "response_ms"),
                row.getString("time_utc"),
                row.getString("audio_sha256"),
                target,
                row.getBoolean("mirrored"),
                pointed,
                row.getInt("replays"),
                Objects.toString(row.getString("spoilt"), ""),
                Sql.optionalDouble(row, "muted_ms"));
    }
}
