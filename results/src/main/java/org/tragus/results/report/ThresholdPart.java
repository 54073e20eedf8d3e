package org.tragus.results.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Variable;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.session.SubjectThreshold;
import org.tragus.results.plot.Axis;
import org.tragus.results.plot.Figure;
import org.tragus.results.plot.Panel;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Row;
import org.tragus.results.table.Table;

/** Writes the report's part on one block's thresholds, for each subject and for the group. */
final class ThresholdPart {
    private static final int MAX_CONDITIONS_SHOWN = 12;

    private ThresholdPart() {}

    static String label(Variable variable) {
        String unit = variable.unit().symbol().replace("us", "\u00b5s");
        return variable.name() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    static void write(List<SubjectThreshold> block, HtmlBuilder html) {
        html.element("h3", "Thresholds: " + block.get(0).first().block());
        List<List<SubjectThreshold>> conditions = Groups.by(
                block.stream()
                        .sorted(Comparator.comparing(SubjectThreshold::first, Groups::compareConditions))
                        .toList(),
                own -> own.first().levels());
        for (int from = 0; from < conditions.size(); from += MAX_CONDITIONS_SHOWN) {
            List<List<SubjectThreshold>> shown =
                    conditions.subList(from, Math.min(conditions.size(), from + MAX_CONDITIONS_SHOWN));
            if (shown.stream().flatMap(List::stream).anyMatch(own -> Double.isFinite(own.mean()))) {
                html.figure(figure(shown));
            }
            html.table(table(shown));
        }
        html.element(
                "p",
                "note",
                "Each value is the " + (block.get(0).variable().scale() == Scale.LOG ? "geometric " : "")
                        + "mean of a subject's complete runs, in "
                        + label(block.get(0).variable())
                        + ". A dash means that there was none, or that there are too few subjects: a median takes two, and quartiles three.");
        html.foldedTable("Each run", runs(block));
    }

    static String status(RunRecord run) {
        return run.tooLoudAfterTrial().isPresent() ? "ended: too loud" : run.status();
    }

    /** The SD is given only for a run without posterior intervals, since a long tail can dominate a posterior's SD. */
    private static Table runs(List<SubjectThreshold> block) {
        List<RunRecord> runs =
                block.stream().flatMap(own -> own.runs().stream()).toList();
        List<RunRecord> firsts = block.stream().map(SubjectThreshold::first).toList();
        int decimals = decimals(block);
        Predicate<RunRecord> needsSd =
                run -> run.complete() && run.intervals().isEmpty() && run.sd().isPresent();
        boolean withIntervals =
                runs.stream().anyMatch(run -> run.complete() && run.intervals().isPresent());
        boolean withSd = runs.stream().anyMatch(needsSd);
        return Row.table(runs.stream()
                .map(run -> {
                    Row row = new Row()
                            .text("Subject", HtmlBuilder.participant(run, firsts))
                            .text("Condition", HtmlBuilder.condition(run))
                            .number("Session", run.session())
                            .number("Run", run.run())
                            .number("Trials", run.trials())
                            .put(
                                    "Threshold",
                                    HtmlBuilder.fixed(
                                            run.complete() ? run.threshold().orElse(Double.NaN) : Double.NaN,
                                            decimals));
                    if (withIntervals) {
                        Optional<RunRecord.Intervals> posterior =
                                run.intervals().filter(any -> run.complete());
                        Function<RunRecord.Intervals, Cell> central68 =
                                found -> range(found.low68(), found.high68(), decimals);
                        Function<RunRecord.Intervals, Cell> central95 =
                                found -> range(found.low95(), found.high95(), decimals);
                        row.put("68 % interval", posterior.map(central68).orElse(Cell.EMPTY));
                        row.put("95 % interval", posterior.map(central95).orElse(Cell.EMPTY));
                    }
                    if (withSd) {
                        row.put(
                                "SD",
                                needsSd.test(run) ? HtmlBuilder.fixed(run.sd().orElseThrow(), decimals) : Cell.EMPTY);
                    }
                    return row.text("Status", status(run));
                })
                .toList());
    }

    private static Cell range(double low, double high, int decimals) {
        return new Cell(
                HtmlBuilder.fixed(low, decimals).text() + " to "
                        + HtmlBuilder.fixed(high, decimals).text(),
                true);
    }

    private static int decimals(List<SubjectThreshold> all) {
        return all.stream().mapToDouble(SubjectThreshold::mean).anyMatch(mean -> Math.abs(mean) >= 10) ? 1 : 3;
    }

    private static double[] means(List<SubjectThreshold> condition) {
        return condition.stream()
                .mapToDouble(SubjectThreshold::mean)
                .filter(Double::isFinite)
                .toArray();
    }

    /**
     * Returns the quantile of the subjects' means as R and NumPy compute it by default, or NaN for too few subjects.
     */
    private static double quantile(List<SubjectThreshold> condition, double percent) {
        double[] means = means(condition);
        return means.length < (percent == 50 ? 2 : 3)
                ? Double.NaN
                : new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(means, percent);
    }

    private static Figure figure(List<List<SubjectThreshold>> conditions) {
        SubjectThreshold first = conditions.get(0).get(0);
        boolean log = first.variable().scale() == Scale.LOG;
        DoubleStream means = conditions.stream().flatMap(List::stream).mapToDouble(SubjectThreshold::mean);
        Panel panel = new Panel(
                "",
                Axis.categories(
                        String.join(", ", first.first().levels().keySet())
                                .replaceAll("azimuth|elevation", "$0 (\u00b0)"),
                        conditions.stream()
                                .map(condition -> String.join(
                                        ", ", condition.get(0).first().levels().values()))
                                .toList()),
                Axis.around(
                        "Threshold of " + label(first.variable()),
                        log || first.variable().min() < 0 ? means : DoubleStream.concat(means, DoubleStream.of(0)),
                        log),
                Math.min(880, 200 + 100 * conditions.size()),
                320);
        for (int place = 0; place < conditions.size(); place++) {
            List<SubjectThreshold> condition = conditions.get(place);
            panel.summary(
                    place,
                    quantile(condition, 25),
                    quantile(condition, 50),
                    quantile(condition, 75),
                    condition.stream().mapToDouble(SubjectThreshold::mean).toArray());
        }
        return new Figure(
                "Each circle is one subject."
                        + (conditions.stream().anyMatch(condition -> means(condition).length > 1)
                                ? " The line is the group's median, and the box spans its quartiles."
                                : ""),
                List.of(panel),
                1,
                Map.of());
    }

    private static Table table(List<List<SubjectThreshold>> conditions) {
        List<SubjectThreshold> all = conditions.stream().flatMap(List::stream).toList();
        int decimals = decimals(all);
        List<RunRecord> firsts = all.stream().map(SubjectThreshold::first).toList();
        Map<String, Row> rows = new LinkedHashMap<>();
        Function<String, Row> row = name -> rows.computeIfAbsent(name, key -> new Row().text("Subject", key.strip()));
        // The group's rows come first and fix the columns; the space keeps them apart from a subject of the same name.
        boolean several = conditions.stream().anyMatch(condition -> condition.size() > 1);
        for (List<SubjectThreshold> condition : several ? conditions : List.<List<SubjectThreshold>>of()) {
            String column = HtmlBuilder.condition(condition.get(0).first());
            row.apply(" Subjects").number(column, means(condition).length);
            row.apply(" Median").put(column, HtmlBuilder.fixed(quantile(condition, 50), decimals));
            row.apply(" Lower quartile").put(column, HtmlBuilder.fixed(quantile(condition, 25), decimals));
            row.apply(" Upper quartile").put(column, HtmlBuilder.fixed(quantile(condition, 75), decimals));
        }
        for (RunRecord first :
                firsts.stream().sorted(Comparator.comparing(RunRecord::subject)).toList()) {
            Row own = row.apply(HtmlBuilder.participant(first, firsts));
            conditions.forEach(condition ->
                    own.put(HtmlBuilder.condition(condition.get(0).first()), HtmlBuilder.fixed(Double.NaN, 0)));
        }
        all.forEach(own -> row.apply(HtmlBuilder.participant(own.first(), firsts))
                .put(HtmlBuilder.condition(own.first()), HtmlBuilder.fixed(own.mean(), decimals)));
        return Row.table(List.copyOf(rows.values()));
    }
}
