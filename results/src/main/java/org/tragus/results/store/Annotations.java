package org.tragus.results.store;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** The experimenter's notes on sessions, and exclusions of sessions and runs. Nothing here deletes a trial. */
public final class Annotations {
    /** The kind of event that holds a note. */
    public static final String NOTE = "note";

    /** The kind of event that records an exclusion, or its withdrawal. */
    public static final String EXCLUSION = "exclusion";

    private static final int MAX_CHARACTERS = 10_000;

    /**
     * A run, with what the experimenter needs to decide on excluding it.
     *
     * @param condition its factors' levels, in words
     * @param excluded the reason, if it is excluded
     */
    public record Run(
            int number, String block, String condition, String status, int trials, Optional<String> excluded) {}

    /**
     * What has been noted about one session.
     *
     * @param excluded the reason, if the whole session is excluded
     */
    public record OfSession(String startedUtc, Optional<String> excluded, List<String> notes, List<Run> runs) {}

    private final Sql sql;

    public Annotations(Sql sql) {
        this.sql = sql;
    }

    public OfSession of(int session) {
        requireSession(session);
        List<String> notes =
                sql.strings("SELECT detail FROM events WHERE session = ? AND kind = ? ORDER BY rowid", session, NOTE);
        List<Run> runs = sql.list(
                """
                SELECT run, block, status, trials, excluded,
                    (SELECT group_concat(name || '=' || level, ' ' ORDER BY position) FROM factors
                        WHERE session = runs.session AND run = runs.run) AS levels
                FROM runs WHERE session = ? ORDER BY run""",
                row -> new Run(
                        row.getInt("run"),
                        row.getString("block"),
                        Objects.toString(row.getString("levels"), ""),
                        row.getString("status"),
                        row.getInt("trials"),
                        Optional.ofNullable(row.getString("excluded"))),
                session);
        return sql.list(
                        "SELECT started_utc, excluded FROM sessions WHERE session = ?",
                        row -> new OfSession(row.getString(1), Optional.ofNullable(row.getString(2)), notes, runs),
                        session)
                .get(0);
    }

    public void addNote(int session, String text) {
        sql.write(() -> {
            requireSession(session);
            addEvent(session, NOTE, requireText(text, "a note"));
        });
    }

    /** Leaves a session, or one of its runs, out of the results. */
    public void exclude(int session, OptionalInt run, String reason) {
        String text = requireText(reason, "the reason");
        sql.write(() -> {
            reason(session, run);
            setExclusion(session, run, Optional.of(text));
            addEvent(session, EXCLUSION, name(run) + " was excluded: " + text);
        });
    }

    /** Withdraws an exclusion. */
    public void include(int session, OptionalInt run) {
        sql.write(() -> {
            BadInputException.require(
                    reason(session, run).isPresent(), "session {}: {} is not excluded", session, name(run));
            setExclusion(session, run, Optional.empty());
            addEvent(session, EXCLUSION, name(run) + " was included again");
        });
    }

    void addEvent(int session, String kind, String detail) {
        insertEvent(
                session,
                new Results.Event(
                        kind,
                        detail,
                        sql.number("SELECT count(*) FROM trials WHERE session = ?", session),
                        Sql.time(Instant.now())));
    }

    public void insertEvent(int session, Results.Event event) {
        sql.into("events")
                .set("session", session)
                .set("after_trial", event.afterTrial())
                .set("time_utc", event.timeUtc())
                .set("kind", event.kind())
                .set("detail", event.detail())
                .execute();
    }

    public void setExclusion(int session, OptionalInt run, Optional<String> reason) {
        if (run.isPresent()) {
            sql.execute("UPDATE runs SET excluded = ? WHERE session = ? AND run = ?", reason, session, run.getAsInt());
        } else {
            sql.execute("UPDATE sessions SET excluded = ? WHERE session = ?", reason, session);
        }
    }

    /** Returns the reason for the exclusion, if there is one. Throws if the session or run does not exist. */
    private Optional<String> reason(int session, OptionalInt run) {
        OfSession known = of(session);
        if (run.isEmpty()) {
            return known.excluded();
        }
        return known.runs().stream()
                .filter(other -> other.number() == run.getAsInt())
                .findFirst()
                .orElseThrow(() -> new BadInputException(Numbers.fill(
                        "session {} has no run {}; it has {}",
                        session,
                        run.getAsInt(),
                        Numbers.count(known.runs().size(), "run"))))
                .excluded();
    }

    private void requireSession(int session) {
        BadInputException.require(
                sql.number("SELECT count(*) FROM sessions WHERE session = ?", session) > 0,
                "{} has no session {}; \"tragus sessions list\" shows their numbers",
                sql.file(),
                session);
    }

    /** The session's own number is left out, since a merge changes it. */
    private static String name(OptionalInt run) {
        return run.isPresent() ? "run " + run.getAsInt() : "the session";
    }

    private static String requireText(String text, String what) {
        BadInputException.require(
                !text.isBlank() && text.length() <= MAX_CHARACTERS,
                "{} needs 1 to {} characters",
                what,
                MAX_CHARACTERS);
        return text.strip();
    }
}
