package org.tragus.results.store;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.tragus.protocols.format.ProtocolChanges;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.plan.Provenance;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Finds, begins and continues sessions. */
final class Sessions {
    private static final String SAME_STUDY = " protocol = ? AND (listener = 'human') = ? ";

    private final Sql sql;

    Sessions(Sql sql) {
        this.sql = sql;
    }

    /** Only the latest session can be continued, and only if it is not excluded. Earlier ones count as abandoned. */
    Optional<SessionRecord> unfinished(String subject, String protocol, boolean human) {
        return sql
                .list(
                        "SELECT * FROM sessions WHERE finished_utc IS NULL AND excluded IS NULL AND session = (SELECT max(session) FROM sessions WHERE"
                                + SAME_STUDY + "AND subject = ?)",
                        this::session,
                        protocol,
                        human,
                        subject)
                .stream()
                .findFirst();
    }

    /** The subject's sessions that would be continued, one at most for each protocol. */
    List<UnfinishedSession> unfinished(String subject, boolean human) {
        return sql.strings("SELECT DISTINCT protocol FROM sessions WHERE subject = ?", subject).stream()
                .flatMap(protocol -> unfinished(subject, protocol, human).stream())
                .map(this::latestSitting)
                .toList();
    }

    private UnfinishedSession latestSitting(SessionRecord session) {
        return sql.list(
                        "SELECT * FROM sittings WHERE session = ? ORDER BY rowid DESC LIMIT 1",
                        row -> new UnfinishedSession(
                                session,
                                Objects.toString(
                                        row.getString("protocol_text"),
                                        session.provenance().source().text()),
                                StoredTrials.calibration(row)),
                        session.number())
                .get(0);
    }

    List<SessionRecord> all() {
        return sql.list("SELECT * FROM sessions ORDER BY session", this::session);
    }

    private SessionRecord session(ResultSet row) throws SQLException {
        int session = row.getInt("session");
        ProtocolSource source = new ProtocolSource(
                row.getString("protocol_source"),
                row.getString("protocol_text"),
                Path.of(row.getString("protocol_folder")),
                sql.pairs("SELECT name, given FROM parameters WHERE session = ? AND given IS NOT NULL", session),
                Path.of(row.getString("working_folder")));
        return new SessionRecord(
                session,
                row.getString("subject"),
                row.getString("protocol"),
                row.getString("finished_utc") != null,
                row.getLong("seed"),
                row.getInt("enrolment"),
                row.getString("listener"),
                sql.number("SELECT count(*) FROM trials WHERE session = ?", session),
                new Provenance(
                        source,
                        sql.pairs("SELECT name, value FROM parameters WHERE session = ? ORDER BY position", session),
                        sql.pairs("SELECT name, sha256 FROM inputs WHERE session = ? ORDER BY position", session)),
                sql.strings("SELECT DISTINCT program_version FROM sittings WHERE session = ?", session));
    }

    StoredSession attend(Protocol protocol, Sitting sitting, SessionLock lock) {
        Supplier<Optional<SessionRecord>> latest =
                () -> unfinished(sitting.subject(), protocol.name(), sitting.human());
        sql.write(() -> {
            Optional<SessionRecord> earlier = sitting.newSession() ? Optional.empty() : latest.get();
            earlier.ifPresentOrElse(session -> resume(session, protocol, sitting), () -> begin(protocol, sitting));
            SessionRecord session = latest.get().orElseThrow();
            Optional<Calibration> calibration = protocol.audio().rig().calibration();
            Sitting.Equipment equipment = sitting.equipment();
            sql.into("sittings")
                    .set("session", session.number())
                    .set("first_trial", session.trials() + 1)
                    .set("started_utc", Sql.time(Instant.now()))
                    .set("listener", sitting.listener())
                    .set("audio_format", equipment.audioFormat())
                    .set("program_version", equipment.programVersion())
                    .set("java_version", Runtime.version().toString())
                    .set("tracker", equipment.tracker())
                    .set("level", protocol.audio().level().toString())
                    .set("equalized", protocol.audio().headphoneFilter().isPresent())
                    .set("calibration", calibration.map(Calibration::name))
                    .set("calibration_device", calibration.map(Calibration::device))
                    .set("calibration_headphones", calibration.map(Calibration::headphones))
                    .set("calibration_date", calibration.map(Calibration::date))
                    .set("left_db_spl", calibration.map(Calibration::leftDbSpl))
                    .set("right_db_spl", calibration.map(Calibration::rightDbSpl))
                    .set(
                            "protocol_text",
                            Optional.of(protocol.provenance().source().text())
                                    .filter(text -> !text.equals(
                                            session.provenance().source().text())))
                    .execute();
        });
        return new StoredSession(
                sql, latest.get().orElseThrow(), protocol.audio().sampleRateHz(), lock);
    }

    private void resume(SessionRecord session, Protocol protocol, Sitting sitting) {
        List<String> changes = new ArrayList<>(ProtocolChanges.between(session.provenance(), protocol.provenance())
                .blocking());
        if (sitting.seed().orElse(session.seed()) != session.seed()) {
            changes.add("the seed was " + session.seed() + " and is now "
                    + sitting.seed().getAsLong());
        }
        BadInputException.require(
                changes.isEmpty(),
                "session {} of {} is unfinished after {} trials, and cannot be continued:\n  {}\n"
                        + "Put that back, or add --as-begun to continue with the protocol and parameters that are stored."
                        + " --new-session begins again; the trials so far stay stored.",
                session.number(),
                sitting.subject(),
                session.trials(),
                String.join("\n  ", changes));
        logChanges(latestSitting(session), protocol);
        String last = session.listener().replaceFirst(".* then ", "");
        if (!last.equals(sitting.listener())) {
            // A script that extends the earlier one describes the earlier trials too.
            boolean extended = session.listener().startsWith("script:")
                    && sitting.listener().startsWith(session.listener());
            sql.execute(
                    "UPDATE sessions SET listener = ? WHERE session = ?",
                    extended ? sitting.listener() : session.listener() + " then " + sitting.listener(),
                    session.number());
        }
    }

    private void logChanges(UnfinishedSession earlier, Protocol protocol) {
        Annotations annotations = new Annotations(sql);
        int session = earlier.session().number();
        Optional<Calibration> calibration = protocol.audio().rig().calibration();
        if (!calibration.equals(earlier.calibration())) {
            annotations.addEvent(
                    session,
                    "calibration",
                    Numbers.fill(
                            "the calibration changed after trial {}, from {} to {}",
                            earlier.session().trials(),
                            Calibration.inWords(earlier.calibration()),
                            Calibration.inWords(calibration)));
        }
        Provenance now = protocol.provenance();
        if (earlier.isAmendedBy(now)) {
            annotations.addEvent(
                    session,
                    "amendment",
                    Numbers.fill(
                            "the protocol's wording or layout was changed after trial {}; its sounds and its plan are the same",
                            earlier.session().trials()));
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
        ProtocolSource source = provenance.source();
        sql.into("sessions")
                .set("uuid", UUID.randomUUID().toString())
                .set("subject", sitting.subject())
                .set("protocol", protocol.name())
                .set("listener", sitting.listener())
                .set("enrolment", enrolment)
                .set("seed", seed)
                .set("random_algorithm", RandomStream.ALGORITHM)
                .set("protocol_source", source.name())
                .set("protocol_text", source.text())
                .set("protocol_folder", source.folder().toString())
                .set("working_folder", source.workingFolder().toString())
                .set("started_utc", Sql.time(Instant.now()))
                .execute();
        int session = sql.number("SELECT last_insert_rowid()");
        AtomicInteger parameters = new AtomicInteger();
        provenance
                .parameters()
                .forEach((name, value) -> sql.into("parameters")
                        .set("session", session)
                        .set("position", parameters.incrementAndGet())
                        .set("name", name)
                        .set("value", value)
                        .set("given", Optional.ofNullable(source.overrides().get(name)))
                        .execute());
        AtomicInteger inputs = new AtomicInteger();
        provenance
                .inputs()
                .forEach((name, hash) -> sql.into("inputs")
                        .set("session", session)
                        .set("position", inputs.incrementAndGet())
                        .set("name", name)
                        .set("sha256", hash)
                        .execute());
    }
}
