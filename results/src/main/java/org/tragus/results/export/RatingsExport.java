package org.tragus.results.export;

import static org.tragus.results.export.SharedColumns.BLOCK;
import static org.tragus.results.export.SharedColumns.LISTENER;
import static org.tragus.results.export.SharedColumns.MIRRORED;
import static org.tragus.results.export.SharedColumns.PROTOCOL;
import static org.tragus.results.export.SharedColumns.REPEAT;
import static org.tragus.results.export.SharedColumns.RESPONSE_MS;
import static org.tragus.results.export.SharedColumns.RUN;
import static org.tragus.results.export.SharedColumns.SESSION;
import static org.tragus.results.export.SharedColumns.SUBJECT;
import static org.tragus.results.export.SharedColumns.TRAINING;
import static org.tragus.results.export.SharedColumns.TRIAL;

import java.util.List;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;
import org.tragus.stimuli.input.Words;

/** A row for each sound on each scale of a rating. */
final class RatingsExport {
    private RatingsExport() {}

    static DescribedTable of(Results results) {
        List<ResponseItemRecord> ratings = results.responseItems().stream()
                .filter(ResponseItemRecord::isRating)
                .toList();
        return ExportBuilder.perTrial(results, ResponseItemRecord::trial)
                .addFromRun(SUBJECT, PROTOCOL, SESSION)
                .addFrom(ResponseItemRecord::trial, TRIAL)
                .addFromRun(BLOCK, RUN)
                .addItemFactors(ratings, rating -> rating)
                .add(Column.level(
                        "rated",
                        "The level that was rated, hidden-reference, or an anchor's name.",
                        rating -> rating.label()))
                .add(Column.text(
                        "rated_kind",
                        "stimulus, hidden-reference or anchor.",
                        rating -> Words.of(rating.item().kind())))
                .add(Column.text(
                        "rating_scale",
                        "The name of the scale.",
                        rating -> rating.item().question()))
                .add(Column.level(
                        "rating",
                        "The rating, from 0 to 100.",
                        rating -> rating.item().answer()))
                .add(Column.whole(
                        "screen_position",
                        "The sound's row on the screen, from 1.",
                        rating -> rating.item().position()))
                .addFrom(ResponseItemRecord::trial, MIRRORED, RESPONSE_MS)
                .addFromRun(LISTENER, REPEAT, TRAINING)
                .build(ratings::forEach);
    }
}
