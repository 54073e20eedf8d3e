package org.tragus.results.export;

import static org.tragus.results.export.SharedColumns.BLOCK;
import static org.tragus.results.export.SharedColumns.EXPECTED;
import static org.tragus.results.export.SharedColumns.LISTENER;
import static org.tragus.results.export.SharedColumns.PROTOCOL;
import static org.tragus.results.export.SharedColumns.SESSION;
import static org.tragus.results.export.SharedColumns.SUBJECT;
import static org.tragus.results.export.SharedColumns.TARGET_AZIMUTH;
import static org.tragus.results.export.SharedColumns.TARGET_ELEVATION;
import static org.tragus.results.export.SharedColumns.TRAINING;

import org.tragus.results.store.Results;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;

/** A row for each answer to each direction of a category task. */
final class ConfusionsExport {
    private ConfusionsExport() {}

    static DescribedTable of(Results results) {
        return ExportBuilder.perTrial(results, Confusion::first)
                .addFromRun(SUBJECT, PROTOCOL, SESSION, BLOCK)
                .addFactors()
                .addFrom(Confusion::first, TARGET_AZIMUTH, TARGET_ELEVATION)
                .addFromRun(Column.text(
                        "group",
                        "The group of answers that the category task offered.",
                        run -> run.design().group().orElse("")))
                .addFrom(Confusion::first, EXPECTED)
                .add(Column.text("response", "One of the answers that the task offered.", Confusion::response))
                .add(Column.whole("count", "How often this answer was given to this direction.", Confusion::count))
                .add(Column.whole("trials", "How often this direction was presented.", Confusion::trials))
                .add(Column.number(
                        "proportion", "count divided by trials.", cell -> (double) cell.count() / cell.trials()))
                .addFromRun(LISTENER, TRAINING)
                .build(rows -> Confusion.forEach(results, rows), Confusion::runs);
    }
}
