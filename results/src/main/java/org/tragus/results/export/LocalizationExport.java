package org.tragus.results.export;

import static org.tragus.results.export.SharedColumns.BLOCK;
import static org.tragus.results.export.SharedColumns.LISTENER;
import static org.tragus.results.export.SharedColumns.MIRRORED;
import static org.tragus.results.export.SharedColumns.MUTED_MS;
import static org.tragus.results.export.SharedColumns.PROTOCOL;
import static org.tragus.results.export.SharedColumns.REPLAYS;
import static org.tragus.results.export.SharedColumns.RESPONSE_MS;
import static org.tragus.results.export.SharedColumns.SESSION;
import static org.tragus.results.export.SharedColumns.SUBJECT;
import static org.tragus.results.export.SharedColumns.TARGET_AZIMUTH;
import static org.tragus.results.export.SharedColumns.TARGET_ELEVATION;
import static org.tragus.results.export.SharedColumns.TRAINING;
import static org.tragus.results.export.SharedColumns.TRIAL;

import org.tragus.results.store.Results;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;

/** A row for each trial of a pointing task. */
final class LocalizationExport {
    private LocalizationExport() {}

    static DescribedTable of(Results results) {
        return ExportBuilder.perTrial(results, (TrialRecord trial) -> trial)
                .addFromRun(SUBJECT, PROTOCOL, SESSION)
                .add(TRIAL)
                .addFromRun(BLOCK)
                .addFactors()
                .add(TARGET_AZIMUTH, TARGET_ELEVATION)
                .add(Column.number(
                        "response_azimuth_deg",
                        "The azimuth that the subject pointed to: degrees counter-clockwise from ahead, so that 90 is left.",
                        trial -> trial.pointed().orElseThrow().azimuthDeg()))
                .add(Column.number(
                        "response_elevation_deg",
                        "The elevation that the subject pointed to, in degrees, positive upward; 0 on a dial or when typed.",
                        trial -> trial.pointed().orElseThrow().elevationDeg()))
                .add(MIRRORED, REPLAYS, RESPONSE_MS)
                .addFromRun(LISTENER, TRAINING)
                .add(MUTED_MS)
                .build(rows ->
                        results.forEachTrial(trial -> trial.pointed().ifPresent(direction -> rows.accept(trial))));
    }
}
