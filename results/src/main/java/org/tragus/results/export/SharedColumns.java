package org.tragus.results.export;

import org.tragus.protocols.procedure.Variable;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Column;
import org.tragus.stimuli.geometry.Direction;

/** The columns that more than one export has. */
public final class SharedColumns {
    public static final Column<RunRecord> SUBJECT = Column.text(
            "subject", "The subject's ID, or the code that replaces it. Read it as text.", RunRecord::subject);
    static final Column<RunRecord> PROTOCOL = Column.text("protocol", "The protocol's name.", RunRecord::protocol);
    public static final Column<RunRecord> SESSION = Column.whole(
            "session", "One subject's pass through a protocol, numbered within the database.", RunRecord::session);
    static final Column<RunRecord> BLOCK = Column.text("block", "The block's name in the protocol.", RunRecord::block);
    static final Column<RunRecord> RUN = Column.whole(
            "run", "One procedure on one condition, numbered within the session, training included.", RunRecord::run);
    static final Column<RunRecord> VARIABLE = Column.text(
            "variable",
            "The name of what the procedure or the subject varied.",
            run -> run.design().variable().map(Variable::name).orElse(""));
    static final Column<RunRecord> UNIT = Column.text("unit", "The unit of the variable.", RunRecord::unit);
    static final Column<RunRecord> STATUS = Column.text(
            "status",
            "complete, unfinished, at-limit (the run stayed at a bound of its variable or reached a level "
                    + "ceiling) or not-converged.",
            RunRecord::status);
    static final Column<RunRecord> LISTENER =
            Column.text("listener", "human, or the simulated listener that answered.", RunRecord::listener);
    static final Column<RunRecord> REPEAT =
            Column.whole("repeat", "Which run of its condition this is, from 1.", RunRecord::repeat);
    static final Column<RunRecord> TRAINING =
            Column.flag("training", "1 in a training block, otherwise 0.", RunRecord::training);

    static final Column<TrialRecord> TRIAL =
            Column.whole("trial", "Numbered from 1 within the session, training included.", TrialRecord::trial);
    static final Column<TrialRecord> EXPECTED =
            Column.level("expected", "The right answer, or empty if the task has none.", TrialRecord::expected);
    static final Column<TrialRecord> RESPONSE_MS = Column.number(
            "response_ms",
            "Milliseconds from when the answers unlocked to the answer; 0 for a simulated listener.",
            trial -> Math.rint(trial.responseMs().orElse(Double.NaN)));
    static final Column<TrialRecord> TIME_UTC =
            Column.text("time_utc", "When the trial was answered, in UTC, as ISO 8601.", TrialRecord::timeUtc);
    static final Column<TrialRecord> MIRRORED = Column.flag(
            "mirrored",
            "1 if the trial was put on the other side, with left and right exchanged; otherwise 0.",
            TrialRecord::mirrored);
    static final Column<TrialRecord> REPLAYS =
            Column.whole("replays", "How often the sound began again, by looping or on request.", TrialRecord::replays);
    static final Column<TrialRecord> SPOILT = Column.text(
            "spoilt",
            "Why the trial was spoilt, such as by a dropout or a lost tracker; otherwise empty.",
            TrialRecord::spoilt);
    static final Column<TrialRecord> MUTED_MS = Column.number(
            "muted_ms",
            "Milliseconds for which a head-tracked sound was silent because the head was turned; empty where that"
                    + " was not recorded.",
            trial -> Math.rint(trial.mutedMs().orElse(Double.NaN)));
    static final Column<TrialRecord> TARGET_AZIMUTH = Column.number(
            "target_azimuth_deg",
            "The source's azimuth as presented, with any mirroring: degrees counter-clockwise from ahead, so that"
                    + " 90 is left.",
            trial -> trial.target().map(Direction::azimuthDeg).orElse(Double.NaN));
    static final Column<TrialRecord> TARGET_ELEVATION = Column.number(
            "target_elevation_deg",
            "The source's elevation as presented, in degrees, positive upward.",
            trial -> trial.target().map(Direction::elevationDeg).orElse(Double.NaN));

    private SharedColumns() {}
}
