package org.tragus.results.export;

import static org.tragus.results.export.SharedColumns.BLOCK;
import static org.tragus.results.export.SharedColumns.EXPECTED;
import static org.tragus.results.export.SharedColumns.LISTENER;
import static org.tragus.results.export.SharedColumns.MIRRORED;
import static org.tragus.results.export.SharedColumns.MUTED_MS;
import static org.tragus.results.export.SharedColumns.PROTOCOL;
import static org.tragus.results.export.SharedColumns.REPEAT;
import static org.tragus.results.export.SharedColumns.REPLAYS;
import static org.tragus.results.export.SharedColumns.RESPONSE_MS;
import static org.tragus.results.export.SharedColumns.RUN;
import static org.tragus.results.export.SharedColumns.SESSION;
import static org.tragus.results.export.SharedColumns.SPOILT;
import static org.tragus.results.export.SharedColumns.SUBJECT;
import static org.tragus.results.export.SharedColumns.TIME_UTC;
import static org.tragus.results.export.SharedColumns.TRAINING;
import static org.tragus.results.export.SharedColumns.TRIAL;
import static org.tragus.results.export.SharedColumns.UNIT;
import static org.tragus.results.export.SharedColumns.VARIABLE;

import org.tragus.results.store.Results;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;

/** A row for each trial. */
final class TrialsExport {
    private TrialsExport() {}

    static DescribedTable of(Results results) {
        return ExportBuilder.perTrial(results, (TrialRecord trial) -> trial)
                .addFromRun(SUBJECT, PROTOCOL, SESSION)
                .add(TRIAL)
                .addFromRun(BLOCK, RUN)
                .addFactors()
                .addFromRun(VARIABLE)
                .add(Column.number(
                        "value",
                        "The magnitude that the procedure chose, in unit. In an adjustment it is the random start.",
                        trial -> trial.value().orElse(Double.NaN)))
                .addFromRun(UNIT)
                .add(EXPECTED)
                .add(Column.level(
                        "response",
                        "The answer that was given: a label, the chosen levels, a setting in unit, or name=answer for each "
                                + "rated sound or field.",
                        TrialRecord::response))
                .add(Column.of(
                        "correct",
                        "1 for a right answer and 0 for a wrong one; empty if the task has no right answer.",
                        trial -> trial.correct().map(Cell::flag).orElse(Cell.EMPTY)))
                .add(RESPONSE_MS, TIME_UTC)
                .add(Column.text(
                        "audio_sha256",
                        "The SHA-256 of the trial's samples as interleaved little-endian 32-bit floats, before dither; for "
                                + "several sounds, of their hashes; empty for a form.",
                        TrialRecord::audioSha256))
                .addFromRun(LISTENER)
                .add(Column.flag(
                        "catch",
                        "1 for a catch trial, which the procedure does not count; otherwise 0.",
                        TrialRecord::catchTrial))
                .add(MIRRORED, REPLAYS, SPOILT)
                .addFromRun(REPEAT, TRAINING)
                .add(Column.text(
                        "options",
                        "The levels that a selection, a rating or a pair set side by side, in the order shown.",
                        TrialRecord::options))
                .add(MUTED_MS)
                .build(results::forEachTrial);
    }
}
