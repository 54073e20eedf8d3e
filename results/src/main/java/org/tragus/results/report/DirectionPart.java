package org.tragus.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.tragus.protocols.plan.Condition;
import org.tragus.results.analysis.DirectionFactors;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.localization.Localization;
import org.tragus.results.analysis.localization.PointingTrial;
import org.tragus.results.analysis.statistics.Proportion;
import org.tragus.results.plot.Axis;
import org.tragus.results.plot.Panel;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Row;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Numbers;

/** Writes the report's part on where the subjects pointed, and on which categories they chose. */
final class DirectionPart {
    /** A measure of localization is not shown if fewer trials count toward it. */
    private static final int MIN_TRIALS = 3;

    private static final int MAX_COLOURS = 4;

    private DirectionPart() {}

    static void write(List<TrialRecord> trials, HtmlBuilder html) {
        Groups.by(
                        trials,
                        trial -> trial.pointed().isPresent(),
                        trial -> trial.run().block())
                .forEach(block -> pointing(block, html));
        List<TrialRecord> chosen = trials.stream()
                .filter(trial -> trial.run().design().group().isPresent()
                        && trial.correct().isPresent())
                .sorted(Comparator.comparingDouble(
                        trial -> signed(trial.target().orElseThrow())))
                .toList();
        Groups.by(chosen, trial -> trial.run().design().answers()).forEach(alike -> categories(alike, html));
    }

    private static double signed(Direction direction) {
        return Math.IEEEremainder(direction.azimuthDeg(), 360);
    }

    private static PointingTrial pointed(TrialRecord trial) {
        return new PointingTrial(trial.target().orElseThrow(), trial.pointed().orElseThrow());
    }

    private static void pointing(List<TrialRecord> block, HtmlBuilder html) {
        html.element("h3", "Localization: " + block.get(0).run().block());
        List<List<TrialRecord>> subjects = Groups.by(block, trial -> trial.run().participant());
        List<RunRecord> firsts = subjects.stream().map(own -> own.get(0).run()).toList();
        DirectionFactors directionFactors = DirectionFactors.ofBlock(block);
        List<String> conditions = directionFactors.conditions(block).stream()
                .map(same -> condition(same.get(0), directionFactors))
                .toList();
        Map<String, String> colours = new LinkedHashMap<>();
        if (conditions.size() > 1 && conditions.size() <= MAX_COLOURS) {
            conditions.forEach(name -> colours.put(name, Panel.SERIES.get(colours.size())));
        }
        String caption = "Each circle is one trial"
                + (conditions.size() > MAX_COLOURS ? ", of any of the " + conditions.size() + " conditions" : "")
                + ". Positive is ";
        Function<TrialRecord, String> colour =
                trial -> colours.getOrDefault(condition(trial, directionFactors), Panel.BLUE);
        Function<List<TrialRecord>, String> title =
                own -> HtmlBuilder.participant(own.get(0).run(), firsts);
        html.figures(
                caption + "to the left.",
                subjects.stream()
                        .map(own -> scatter(title.apply(own), own, "azimuth", DirectionPart::signed, 180, colour))
                        .toList(),
                3,
                colours);
        if (block.stream().anyMatch(trial -> trial.pointed().orElseThrow().elevationDeg() != 0)) {
            html.figures(
                    caption + "up.",
                    subjects.stream()
                            .map(own ->
                                    scatter(title.apply(own), own, "elevation", Direction::elevationDeg, 90, colour))
                            .toList(),
                    3,
                    colours);
        }
        List<Row> rows = new ArrayList<>();
        for (List<TrialRecord> subject : subjects) {
            for (List<TrialRecord> own : directionFactors.conditions(subject)) {
                Row row = new Row().text("Subject", title.apply(own));
                if (conditions.size() > 1) {
                    row.text("Condition", condition(own.get(0), directionFactors));
                }
                rows.add(withMeasures(row, own));
            }
        }
        html.foldedTable("Measures over all directions", Row.table(rows));
        html.element(
                "p",
                "note",
                "A dash means that fewer than " + MIN_TRIALS + " trials count toward the measure."
                        + (conditions.size() > 1
                                ? " Each condition has its own row; --pool FACTOR takes the measures over a factor."
                                : ""));
    }

    private static Row withMeasures(Row row, List<TrialRecord> trials) {
        List<PointingTrial> folded = trials.stream()
                .map(trial -> trial.mirrored() ? pointed(trial).mirrored() : pointed(trial))
                .toList();
        Localization measures = new Localization(folded, MIN_TRIALS);
        return row.number("Trials", trials.size())
                .put("Azimuth bias (\u00b0)", HtmlBuilder.fixed(measures.azimuthBias(), 1))
                .put("Great-circle error (\u00b0)", HtmlBuilder.fixed(measures.greatCircleError(), 1))
                .put("Front-back reversals (%)", HtmlBuilder.fixed(measures.frontBackPercent(), 1))
                .put("Lateral RMS error (\u00b0)", HtmlBuilder.fixed(measures.lateralRms(), 1))
                .put("Local polar RMS error (\u00b0)", HtmlBuilder.fixed(measures.localPolarRms(), 1))
                .put("Quadrant errors (%)", HtmlBuilder.fixed(measures.quadrantErrorPercent(), 1));
    }

    /** The levels of the factors other than the direction, in words. */
    private static String condition(TrialRecord trial, DirectionFactors directionFactors) {
        return Condition.inWords(directionFactors.otherLevels(trial));
    }

    private static Panel scatter(
            String title,
            List<TrialRecord> trials,
            String angle,
            ToDoubleFunction<Direction> degrees,
            double limitDeg,
            Function<TrialRecord, String> colour) {
        Panel panel = new Panel(
                title,
                Axis.stepped("Target " + angle + " (\u00b0)", -limitDeg, limitDeg, limitDeg / 2),
                Axis.stepped("Response " + angle + " (\u00b0)", -limitDeg, limitDeg, limitDeg / 2),
                295,
                289);
        panel.line(new double[] {-limitDeg, limitDeg}, new double[] {-limitDeg, limitDeg}, Panel.GREY, 1);
        trials.forEach(trial -> panel.dot(
                degrees.applyAsDouble(pointed(trial).target()),
                degrees.applyAsDouble(pointed(trial).response()),
                2,
                "none",
                colour.apply(trial)));
        return panel;
    }

    private static void categories(List<TrialRecord> trials, HtmlBuilder html) {
        html.element("h3", "Confusions");
        List<String> answers = trials.get(0).run().design().answers();
        List<List<TrialRecord>> blocks = Groups.by(trials, trial -> trial.run().block()).stream()
                .sorted(Comparator.comparing(block -> block.get(0).run().block()))
                .toList();
        List<Panel> panels = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (List<TrialRecord> block : blocks) {
            DirectionFactors directionFactors = DirectionFactors.ofBlock(block);
            for (List<TrialRecord> condition : directionFactors.conditions(block)) {
                String levels = condition(condition.get(0), directionFactors);
                String title = block.get(0).run().block() + (levels.isEmpty() ? "" : ": " + levels);
                panels.add(bars(title, condition, answers));
                for (List<TrialRecord> same : Groups.by(condition, TrialRecord::target)) {
                    rows.add(rates(
                            title, same, "azimuth " + name(same.get(0).target().orElseThrow()), answers));
                }
                for (List<TrialRecord> same :
                        Groups.by(condition, trial -> trial.run().design().group())) {
                    String group = same.get(0).run().design().group().orElse("");
                    rows.add(rates(title, same, group.isEmpty() ? "all" : "group " + group, answers));
                }
            }
        }
        Map<String, String> legend = new LinkedHashMap<>();
        answers.forEach(answer -> legend.put(answer, Panel.SERIES.get(legend.size())));
        html.figures(
                "The answers to each direction, over all subjects. Negative azimuths are to the right.",
                panels,
                2,
                legend);
        html.table(Row.table(rows));
        html.element(
                "p",
                "note",
                "In brackets are Wilson's 95 % intervals. They take the pooled trials as independent, so they are too narrow where subjects differ.");
    }

    private static String name(Direction direction) {
        return Numbers.brief(signed(direction))
                + (direction.elevationDeg() == 0 ? "" : ", " + Numbers.brief(direction.elevationDeg()));
    }

    private static Panel bars(String title, List<TrialRecord> block, List<String> answers) {
        List<List<TrialRecord>> directions = Groups.by(block, TrialRecord::target);
        Panel panel = new Panel(
                title,
                Axis.categories(
                        "Azimuth (\u00b0)",
                        directions.stream()
                                .map(same -> name(same.get(0).target().orElseThrow()))
                                .toList()),
                Axis.stepped("Answers (%)", 0, 100, 25),
                440,
                250);
        for (int place = 0; place < directions.size(); place++) {
            double below = 0;
            for (int answer = 0; answer < answers.size(); answer++) {
                Proportion rate = Proportion.of(directions.get(place), answers.get(answer));
                double above = below + 100 * rate.proportion();
                panel.box(place - 0.35, place + 0.35, below, above, Panel.SERIES.get(answer));
                below = above;
            }
        }
        return panel;
    }

    private static Row rates(String condition, List<TrialRecord> trials, String name, List<String> answers) {
        Row row = new Row()
                .text("Condition", condition)
                .text("Direction", name)
                .text(
                        "Right answer",
                        trials.stream().map(TrialRecord::expected).distinct().collect(Collectors.joining(" or ")))
                .number("Trials", trials.size());
        answers.forEach(answer -> row.put(answer + " (%)", percent(Proportion.of(trials, answer))));
        return row.put("Answered correctly (%)", percent(Proportion.correct(trials)));
    }

    private static Cell percent(Proportion rate) {
        return new Cell(
                Numbers.fill(
                        "{} ({}\u2013{})",
                        Math.round(100 * rate.proportion()),
                        Math.round(100 * rate.low()),
                        Math.round(100 * rate.high())),
                true);
    }
}
