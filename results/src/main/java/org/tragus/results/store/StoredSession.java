package org.tragus.results.store;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.Outcome;
import org.tragus.protocols.session.Response;
import org.tragus.protocols.session.Run;
import org.tragus.protocols.session.Trial;
import org.tragus.stimuli.input.Numbers;

/** The journal of a session that this program has to itself until it is closed. */
public final class StoredSession implements Journal, AutoCloseable {
    private final Sql sql;
    private final UnfinishedSession session;
    private final SessionLock lock;

    StoredSession(Sql sql, UnfinishedSession session, SessionLock lock) {
        this.sql = sql;
        this.session = session;
        this.lock = lock;
    }

    public int number() {
        return session.number();
    }

    public long seed() {
        return session.seed();
    }

    public int enrolment() {
        return session.enrolment();
    }

    @Override
    public List<Stored> trials() {
        return sql.list(
                "SELECT response_places, value, correct, audio_sha256 FROM trials WHERE session = ? ORDER BY trial",
                row -> new Stored(
                        Response.decode(row.getString("response_places")), Sql.optionalDouble(row, "value"),
                        Sql.optionalFlag(row, "correct"), row.getString("audio_sha256")),
                number());
    }

    @Override
    public void record(Entry entry) {
        Trial trial = entry.trial();
        Optional<Trial.Choice> choice = trial instanceof Trial.Choice found ? Optional.of(found) : Optional.empty();
        boolean catchTrial = choice.map(Trial.Choice::catchTrial).orElse(false);
        sql.write(() -> {
            insertRun(trial.run());
            sql.execute(
                    "INSERT INTO trials VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    number(),
                    trial.number(),
                    trial.run().number(),
                    choice.map(Trial.Choice::value),
                    catchTrial,
                    choice.map(found -> words(
                            found.layout().intervals(),
                            role -> role.name().toLowerCase(Locale.ROOT).replace('_', '-'))),
                    choice.map(found -> words(found.rovesDb(), rove -> Numbers.significant(rove, 6))),
                    choice.map(found -> found.label(found.expected())),
                    trial.label(entry.answer().response()),
                    entry.answer().response().encoded(),
                    entry.outcome().correct(),
                    entry.answer().milliseconds(),
                    Sql.time(entry.time()),
                    entry.audioSha256());
            updateRun(trial.run(), entry.outcome(), catchTrial);
        });
    }

    @Override
    public void note(String kind, String detail) {
        sql.execute(
                "INSERT INTO events VALUES (?, (SELECT count(*) FROM trials WHERE session = ?), ?, ?, ?)",
                number(),
                number(),
                Sql.time(Instant.now()),
                kind,
                detail);
    }

    @Override
    public void finish() {
        sql.execute("UPDATE sessions SET finished_utc = ? WHERE session = ?", Sql.time(Instant.now()), number());
    }

    @Override
    public void close() {
        lock.close();
    }

    private void insertRun(Run run) {
        if (sql.number("SELECT count(*) FROM runs WHERE session = ? AND run = ?", number(), run.number()) > 0) {
            return;
        }
        sql.execute(
                "INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?, ?, 'unfinished', NULL, NULL, NULL, 0)",
                number(),
                run.number(),
                run.block().name(),
                run.block().training(),
                run.repeat(),
                run.variable().map(Variable::name),
                run.variable().map(variable -> variable.unit().symbol()),
                run.variable().map(variable -> variable.scale().name().toLowerCase(Locale.ROOT)));
        int position = 0;
        for (Map.Entry<String, String> level : run.levels().entrySet()) {
            sql.execute(
                    "INSERT INTO factors VALUES (?, ?, ?, ?, ?)",
                    number(),
                    run.number(),
                    ++position,
                    level.getKey(),
                    level.getValue());
        }
    }

    private void updateRun(Run run, Outcome outcome, boolean catchTrial) {
        Optional<Threshold> threshold = outcome.threshold();
        sql.execute(
                "UPDATE runs SET trials = trials + ?, status = ?, threshold = ?, sd = ?, sd_log10 = ? WHERE session = ? AND run = ?",
                catchTrial ? 0 : 1,
                outcome.runEnded()
                        ? threshold
                                .map(Threshold::status)
                                .orElse(Threshold.Status.COMPLETE)
                                .word()
                        : "unfinished",
                threshold.map(Threshold::value).orElse(OptionalDouble.empty()),
                threshold.map(Threshold::sd).orElse(OptionalDouble.empty()),
                threshold.map(Threshold::sdLog10).orElse(OptionalDouble.empty()),
                number(),
                run.number());
    }

    private static <T> String words(List<T> items, Function<T, String> word) {
        return items.stream().map(word).collect(Collectors.joining(" "));
    }
}
