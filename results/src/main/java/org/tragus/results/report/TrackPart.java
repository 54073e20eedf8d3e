package org.tragus.results.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Variable;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.session.ConditionFit;
import org.tragus.results.analysis.statistics.Proportion;
import org.tragus.results.analysis.statistics.PsychometricFit;
import org.tragus.results.plot.Axis;
import org.tragus.results.plot.Panel;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;

/** Writes the report's part that shows each run trial by trial, and the psychometric functions fitted to the runs. */
final class TrackPart {
    private static final int COLUMNS = 3;
    private static final int WIDTH = 295;
    private static final int HEIGHT = 180;

    private static final int BINS = 12;

    private TrackPart() {}

    /** {@code count} is run for each trial that has been fitted, which is the slow part of a report. */
    static void write(List<TrialRecord> trials, HtmlBuilder html, Runnable count) {
        List<ConditionFit> fits = ConditionFit.of(trials, PsychometricFit.Curve.WEIBULL);
        if (fits.isEmpty()) {
            return;
        }
        html.element("h3", "Tracks and fitted functions");
        html.element(
                "p",
                "note",
                "In a track, a filled circle is a right answer and an open one a wrong answer; a ring marks a reversal, and the horizontal line the run's"
                        + " threshold. Where the procedure has a posterior, the dark and light bands are its 68 % and 95 % intervals. Each Weibull function is fitted to all of a subject's trials of a condition, which are pooled for the circles. Fits to a few dozen trials are rough.");
        for (List<ConditionFit> own : Groups.by(
                fits,
                fit -> List.of(
                        fit.run().participant(), fit.run().block(), fit.run().unit()))) {
            own.forEach(fit -> fit.trials().forEach(trial -> count.run()));
            Variable variable = own.get(0).variable();
            DoubleStream presented = own.stream()
                    .flatMap(fit -> fit.trials().stream())
                    .mapToDouble(trial -> trial.value().orElseThrow());
            Axis values = Axis.around(ThresholdPart.label(variable), presented, variable.scale() == Scale.LOG);
            String whose = own.get(0).run().subject() + ", " + own.get(0).run().block();
            html.figures(
                    whose + ": tracks.",
                    own.stream()
                            .flatMap(fit -> Groups.by(fit.trials(), TrialRecord::run).stream())
                            .map(run -> track(run, values))
                            .toList(),
                    COLUMNS,
                    Map.of());
            html.figures(
                    whose + ": fitted functions.",
                    own.parallelStream().map(fit -> function(fit, values)).toList(),
                    COLUMNS,
                    Map.of());
        }
    }

    /**
     * Finds the reversals of a track. Each is the last trial before a turn, whether or not the staircase counted it.
     */
    static List<Integer> reversals(double[] values) {
        List<Integer> reversals = new ArrayList<>();
        double direction = 0;
        for (int i = 0; i + 1 < values.length; i++) {
            double move = Math.signum(values[i + 1] - values[i]);
            if (move != 0 && move == -direction) {
                reversals.add(i);
            }
            direction = move == 0 ? direction : move;
        }
        return reversals;
    }

    private static Panel track(List<TrialRecord> trials, Axis yAxis) {
        RunRecord run = trials.get(0).run();
        double[] numbers =
                IntStream.rangeClosed(1, trials.size()).asDoubleStream().toArray();
        double[] values = trials.stream()
                .mapToDouble(trial -> trial.value().orElseThrow())
                .toArray();
        Axis xAxis = Axis.around("Trial", DoubleStream.of(0, Math.max(5, trials.size())), false);
        Panel panel = new Panel(
                HtmlBuilder.condition(run) + ", run " + run.run()
                        + (run.complete() ? "" : " (" + ThresholdPart.status(run) + ")"),
                xAxis,
                yAxis,
                WIDTH,
                HEIGHT);
        run.intervals().filter(any -> run.complete()).ifPresent(posterior -> {
            panel.box(0, xAxis.high(), posterior.low95(), posterior.high95(), "#0072b21a");
            panel.box(0, xAxis.high(), posterior.low68(), posterior.high68(), "#0072b226");
        });
        run.threshold().stream()
                .filter(value -> run.complete())
                .forEach(value ->
                        panel.line(new double[] {0, xAxis.high()}, new double[] {value, value}, Panel.BLUE, 1));
        panel.line(numbers, values, Panel.GREY, 1);
        if (!run.design().presentsFixedValues()) {
            reversals(values).forEach(i -> panel.dot(numbers[i], values[i], 4.5, "none", Panel.VERMILION));
        }
        IntStream.range(0, values.length)
                .forEach(i -> panel.dot(
                        numbers[i],
                        values[i],
                        2,
                        trials.get(i).correct().orElseThrow() ? Panel.INK : "white",
                        Panel.INK));
        return panel;
    }

    private static Panel function(ConditionFit own, Axis xAxis) {
        Optional<PsychometricFit> fit = own.fit();
        Panel panel = new Panel(
                HtmlBuilder.condition(own.run())
                        + fit.map(found -> found.hasSlope() ? "" : " (slope unknown)")
                                .orElse(" (no fit)"),
                xAxis,
                Axis.stepped("Correct (%)", 0, 100, 25),
                WIDTH,
                HEIGHT);
        double[] values = IntStream.rangeClosed(0, 80)
                .mapToDouble(i -> xAxis.at(i / 80.0))
                .toArray();
        fit.ifPresent(found -> panel.line(
                values,
                DoubleStream.of(values)
                        .map(value -> 100 * found.probability(own.x(value)))
                        .toArray(),
                Panel.BLUE,
                2));
        for (List<TrialRecord> bin : Groups.by(
                own.trials(),
                trial -> IntStream.range(1, BINS)
                        .filter(i -> trial.value().orElseThrow() > xAxis.at((double) i / BINS))
                        .count())) {
            panel.dot(
                    bin.stream()
                            .mapToDouble(trial -> trial.value().orElseThrow())
                            .average()
                            .orElseThrow(),
                    100.0 * Proportion.correct(bin).count() / bin.size(),
                    1 + 7 * Math.sqrt((double) bin.size() / own.trials().size()),
                    "none",
                    Panel.INK);
        }
        return panel;
    }
}
