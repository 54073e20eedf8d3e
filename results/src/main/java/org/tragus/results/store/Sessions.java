package org.tragus.results.store;

import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Provenance;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;

/** Finds, begins and continues sessions. */
final class Sessions {
    private static final String SAME_STUDY = " protocol = ? AND (listener = 'human') = ? ";

    private final Sql sql;

    Sessions(Sql sql) {
        this.sql = sql;
    }

    /** Only the latest session counts: an earlier unfinished one was given up for it. */
    Optional<UnfinishedSession> unfinished(String subject, String protocol, boolean human) {
        return sql
                .list(
                        "SELECT * FROM sessions WHERE finished_utc IS NULL AND session = (SELECT max(session) FROM sessions WHERE"
                                + SAME_STUDY + "AND subject = ?)",
                        this::unfinished,
                        protocol,
                        human,
                        subject)
                .stream()
                .findFirst();
    }

    private UnfinishedSession unfinished(ResultSet row) throws SQLException {
        int session = row.getInt("session");
        return new UnfinishedSession(
                session,
                row.getLong("seed"),
                row.getInt("enrolment"),
                row.getString("listener"),
                sql.number("SELECT count(*) FROM trials WHERE session = ?", session),
                new Provenance(
                        row.getString("protocol_source"),
                        row.getString("protocol_text"),
                        sql.pairs("SELECT name, value FROM parameters WHERE session = ? ORDER BY position", session),
                        sql.pairs("SELECT name, sha256 FROM inputs WHERE session = ? ORDER BY position", session)));
    }

    StoredSession attend(Protocol protocol, Sitting sitting, SessionLock lock) {
        Supplier<Optional<UnfinishedSession>> latest =
                () -> unfinished(sitting.subject(), protocol.name(), sitting.human());
        sql.write(() -> {
            Optional<UnfinishedSession> earlier = sitting.newSession() ? Optional.empty() : latest.get();
            earlier.ifPresentOrElse(session -> resume(session, protocol, sitting), () -> begin(protocol, sitting));
            UnfinishedSession session = latest.get().orElseThrow();
            sql.execute(
                    "INSERT INTO sittings VALUES (?, ?, ?, ?, ?, ?, ?)",
                    session.number(),
                    session.trials() + 1,
                    Sql.time(Instant.now()),
                    sitting.listener(),
                    sitting.audioFormat(),
                    sitting.programVersion(),
                    Runtime.version().toString());
        });
        return new StoredSession(sql, latest.get().orElseThrow(), lock);
    }

    private void resume(UnfinishedSession session, Protocol protocol, Sitting sitting) {
        List<String> changes = new ArrayList<>(protocol.provenance().changesSince(session.provenance()));
        if (sitting.seed().orElse(session.seed()) != session.seed()) {
            changes.add("the seed was " + session.seed() + " and is now "
                    + sitting.seed().getAsLong());
        }
        BadInputException.require(
                changes.isEmpty(),
                "session {} of {} is unfinished after {} trials, and cannot be continued:\n  {}\n"
                        + "Put that back to continue it, or add --new-session to begin again; its trials stay stored.",
                session.number(),
                sitting.subject(),
                session.trials(),
                String.join("\n  ", changes));
        String last = session.listener().replaceFirst(".* then ", "");
        if (!last.equals(sitting.listener())) {
            // A script that only goes further describes the earlier trials too.
            boolean extended = session.listener().startsWith("script:")
                    && sitting.listener().startsWith(session.listener());
            sql.execute(
                    "UPDATE sessions SET listener = ? WHERE session = ?",
                    extended ? sitting.listener() : session.listener() + " then " + sitting.listener(),
                    session.number());
        }
    }

    private void begin(Protocol protocol, Sitting sitting) {
        int enrolment = sql.number(
                "SELECT coalesce(min(CASE WHEN subject = ? THEN enrolment END), max(enrolment) + 1, 0) FROM sessions WHERE"
                        + SAME_STUDY,
                sitting.subject(),
                protocol.name(),
                sitting.human());
        Provenance provenance = protocol.provenance();
        // A seed of 48 bits survives a tool that reads every number as a double.
        long seed = sitting.seed().orElseGet(() -> new SecureRandom().nextLong() >>> 16);
        sql.execute(
                "INSERT INTO sessions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, NULL)",
                sitting.subject(),
                protocol.name(),
                sitting.listener(),
                enrolment,
                seed,
                RandomStream.ALGORITHM,
                provenance.source(),
                provenance.text(),
                Sql.time(Instant.now()));
        int session = sql.number("SELECT last_insert_rowid()");
        insertPairs("INSERT INTO parameters VALUES (?, ?, ?, ?)", session, provenance.parameters());
        insertPairs("INSERT INTO inputs VALUES (?, ?, ?, ?)", session, provenance.inputs());
    }

    private void insertPairs(String statement, int session, Map<String, String> pairs) {
        int position = 0;
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            sql.execute(statement, session, ++position, pair.getKey(), pair.getValue());
        }
    }
}
