package org.tragus.results.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.plan.Condition;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.session.Ratings;
import org.tragus.results.analysis.session.TournamentStanding;
import org.tragus.results.analysis.statistics.MeanInterval;
import org.tragus.results.plot.Axis;
import org.tragus.results.plot.Panel;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Row;
import org.tragus.stimuli.input.Numbers;

/**
 * Writes the report's part on ratings, with means and intervals after post-screening, and on the winners of
 * tournaments.
 */
final class RatingPart {
    private static final int MAX_WIDTH = 880;

    private RatingPart() {}

    static void write(List<ResponseItemRecord> responseItems, HtmlBuilder html) {
        Ratings.of(responseItems).forEach(scale -> scale(scale, html));
        Groups.by(
                        TournamentStanding.of(responseItems),
                        standing -> standing.run().block())
                .forEach(block -> tournaments(block, html));
    }

    private static void scale(Ratings scale, HtmlBuilder html) {
        html.element(
                "h3",
                "Ratings: "
                        + Stream.of(scale.run().block(), scale.scale())
                                .distinct()
                                .collect(Collectors.joining(", ")));
        Map<String, String> excluded = scale.excluded();
        if (!excluded.isEmpty()) {
            html.warnings(excluded.entrySet().stream()
                    .map(subject ->
                            "Post-screening leaves out " + subject.getKey() + ", who rated " + subject.getValue() + ".")
                    .toList());
        }
        Predicate<ResponseItemRecord> kept = scale.kept();
        List<Row> rows = new ArrayList<>();
        List<Panel> panels = new ArrayList<>();
        for (Map<String, String> levels : scale.screens()) {
            Predicate<ResponseItemRecord> here = part -> part.run().levels().equals(levels);
            String name = levels.isEmpty() ? "All screens" : Condition.inWords(levels);
            panels.add(panel(levels.isEmpty() ? "" : name, scale, here.and(kept)));
            rows.add(row(name, scale, here.and(kept)));
            if (!excluded.isEmpty()) {
                rows.add(row(name + ", before post-screening", scale, here));
            }
        }
        html.figures(
                "Each circle is one subject. The line is their mean, and the box its 95 % interval.",
                panels, Math.max(1, MAX_WIDTH / width(scale)), Map.of());
        html.table(Row.table(rows));
        html.element(
                "p",
                "note",
                "Each value is the mean of the subjects' own means, with its 95 % interval from Student's t if there are two or more. "
                        + (!scale.canBeScreened()
                                ? "Without a hidden reference or a 7 kHz anchor there is no post-screening."
                                : excluded.isEmpty()
                                        ? "Post-screening by ITU-R BS.1534-3 left out nobody."
                                        : "Post-screening follows ITU-R BS.1534-3."));
    }

    private static Row row(String name, Ratings scale, Predicate<ResponseItemRecord> wanted) {
        Row row = new Row().text("Screens", name).number("Subjects", (double) scale.all().stream()
                .filter(wanted)
                .map(part -> part.run().participant())
                .distinct()
                .count());
        for (String item : scale.items()) {
            MeanInterval mean = MeanInterval.of(scale.subjectMeans(item, wanted));
            String interval = mean.count() < 2
                    ? ""
                    : Numbers.fill(" ({} to {})", Math.round(mean.low()), Math.round(mean.high()));
            row.put(item, new Cell(HtmlBuilder.fixed(mean.mean(), 1).text() + interval, true));
        }
        return row;
    }

    private static int width(Ratings scale) {
        return Math.min(
                MAX_WIDTH,
                Math.max(
                        290,
                        70
                                + (scale.screens().size() > 1 ? 74 : 140)
                                        * scale.items().size()));
    }

    private static Panel panel(String title, Ratings scale, Predicate<ResponseItemRecord> kept) {
        List<String> items = scale.items();
        Panel panel = new Panel(
                title,
                Axis.categories(scale.run().design().compared().orElse(""), items),
                Axis.stepped(scale.scale(), 0, 100, 20),
                width(scale),
                scale.screens().size() > 1 ? 230 : 320);
        for (int place = 0; place < items.size(); place++) {
            double[] means = scale.subjectMeans(items.get(place), kept);
            MeanInterval mean = MeanInterval.of(means);
            panel.summary(place, mean.low(), mean.mean(), mean.high(), means);
        }
        return panel;
    }

    private static void tournaments(List<TournamentStanding> block, HtmlBuilder html) {
        html.element("h3", "Paired comparisons: " + block.get(0).run().block());
        html.table(Row.table(Groups.by(block, TournamentStanding::run).stream()
                .map(field -> {
                    RunRecord run = field.get(0).run();
                    return new Row()
                            .text("Subject", run.subject())
                            .text("Condition", HtmlBuilder.condition(run))
                            .text("Winner", run.winner().orElse("unfinished"))
                            .text(
                                    "Games won",
                                    field.stream()
                                            .map(one ->
                                                    Numbers.fill("{}: {} of {}", one.level(), one.wins(), one.games()))
                                            .collect(Collectors.joining("; ")));
                })
                .toList()));
    }
}
