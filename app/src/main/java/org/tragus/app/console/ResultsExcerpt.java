package org.tragus.app.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.tragus.results.analysis.Groups;
import org.tragus.results.plot.Raster;
import org.tragus.results.report.Report;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Table;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Progress;

/**
 * The first rows of a table and the first figures of the report, for the Results page.
 *
 * @param sessions all sessions of the database, whatever the filter
 * @param count the number of rows in the whole table
 */
record ResultsExcerpt(
        List<SessionRecord> sessions,
        List<String> warnings,
        List<String> header,
        List<List<String>> rows,
        long count,
        List<ResultsExcerpt.Picture> pictures) {
    static final int MAX_ROWS = 500;
    static final int MAX_PICTURES = 12;

    record Picture(String heading, String caption, byte[] png) {}

    static ResultsExcerpt read(Path database, Filter filter, Function<Results, Table> view, Progress progress) {
        if (!Files.exists(database)) {
            return new ResultsExcerpt(List.of(), List.of(), List.of(), List.of(), 0, List.of());
        }
        try (Database stored = Database.open(database)) {
            List<String> header = new ArrayList<>();
            List<List<String>> rows = new ArrayList<>();
            List<SessionRecord> chosen = new ArrayList<>();
            List<String> warnings = new ArrayList<>();
            AtomicLong count = new AtomicLong();
            stored.read(filter, progress.between(0, 0.3), results -> {
                chosen.addAll(results.sessions());
                if (!results.includesExcluded()) {
                    results.exclusions().forEach(exclusion -> warnings.add("Left out: " + exclusion.inWords()));
                }
                results.setups().differences().forEach(difference -> warnings.add(difference.inWords()));
                warnings.addAll(Groups.poolingWarnings(chosen));
                Table table = view.apply(results);
                header.addAll(table.header());
                table.rows().accept(row -> {
                    if (count.incrementAndGet() <= MAX_ROWS) {
                        rows.add(row.stream().map(ResultsExcerpt::shown).toList());
                    }
                });
            });
            long trials = chosen.stream().mapToLong(SessionRecord::trials).sum();
            List<Picture> pictures = trials == 0 || trials > Report.MAX_TRIALS
                    ? List.of()
                    : Report.of(stored, filter, progress.between(0.3, 0.9)).pictures().stream()
                            .limit(MAX_PICTURES)
                            .map(picture -> new Picture(
                                    picture.heading(), picture.figure().description(), Raster.png(picture.figure())))
                            .toList();
            return new ResultsExcerpt(stored.sessions(), warnings, header, rows, count.get(), pictures);
        }
    }

    private static String shown(Cell cell) {
        return cell.numeric()
                ? Numbers.brief(Double.parseDouble(cell.text()))
                : cell.text().replace('\n', ' ');
    }
}
