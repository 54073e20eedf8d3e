package org.tragus.results.export;

import static org.tragus.results.export.SharedColumns.BLOCK;
import static org.tragus.results.export.SharedColumns.LISTENER;
import static org.tragus.results.export.SharedColumns.PROTOCOL;
import static org.tragus.results.export.SharedColumns.REPEAT;
import static org.tragus.results.export.SharedColumns.RUN;
import static org.tragus.results.export.SharedColumns.SESSION;
import static org.tragus.results.export.SharedColumns.STATUS;
import static org.tragus.results.export.SharedColumns.SUBJECT;
import static org.tragus.results.export.SharedColumns.TRAINING;

import java.util.List;
import org.tragus.results.analysis.session.TournamentStanding;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;

/** A row for each level in each tournament of paired comparisons. */
final class ComparisonsExport {
    private ComparisonsExport() {}

    static DescribedTable of(Results results) {
        List<ResponseItemRecord> sides = results.responseItems().stream()
                .filter(ResponseItemRecord::isOfPair)
                .toList();
        return ExportBuilder.perRun(results, TournamentStanding::run)
                .addFromRun(SUBJECT, PROTOCOL, SESSION, BLOCK, RUN)
                .addItemFactors(sides, TournamentStanding::first)
                .add(Column.level(
                        "compared", "A level in a tournament of paired comparisons.", TournamentStanding::level))
                .add(Column.whole("wins", "How many of its comparisons the level won.", TournamentStanding::wins))
                .add(Column.whole("games", "How many comparisons the level was in.", TournamentStanding::games))
                .add(Column.of(
                        "winner",
                        "1 if the level won the tournament, otherwise 0; empty while the tournament is unfinished.",
                        standing -> standing.run().winner().isPresent() ? Cell.flag(standing.won()) : Cell.EMPTY))
                .addFromRun(STATUS, LISTENER, REPEAT, TRAINING)
                .build(TournamentStanding.of(sides)::forEach);
    }
}
