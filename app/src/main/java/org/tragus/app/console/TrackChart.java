package org.tragus.app.console;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.tragus.app.widget.Widgets;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.trial.Run;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.unit.Unit;

/** Plots the current run's values against the trial. A point is filled if its answer was correct. */
final class TrackChart {
    private final Label condition = Widgets.label("", "card-title");
    private final Label latest = Widgets.label("", "note");
    private final NumberAxis xAxis = new NumberAxis("Trial of this run", 0, 10, 5);
    private final NumberAxis yAxis = new NumberAxis();
    private final LineChart<Number, Number> chart = new LineChart<>(xAxis, yAxis);
    private final Map<Integer, List<Journal.Entry>> runs = new HashMap<>();
    private final VBox root = new VBox(condition, latest, Widgets.growing(chart));

    TrackChart() {
        chart.setAnimated(false);
        chart.setLegendVisible(false);
        chart.setMinHeight(0);
        xAxis.setMinorTickVisible(false);
        yAxis.setMinorTickVisible(false);
    }

    VBox root() {
        return root;
    }

    void clear() {
        runs.clear();
        chart.setVisible(false);
        condition.setText("Track");
        latest.setText("It is drawn here as the subject answers.");
    }

    void add(Journal.Entry entry) {
        Trial trial = entry.trial();
        Run run = trial.run();
        condition.setText(run.block().title(run.levels()));
        latest.setText(
                trial.task().isSilent()
                        ? "The page was filled in."
                        : "Answer: " + trial.label(entry.answer().response())
                                + entry.outcome()
                                        .correct()
                                        .map(right -> right ? " (correct)" : " (wrong)")
                                        .orElse(""));
        chart.setVisible(run.variable().isPresent());
        run.variable().ifPresent(variable -> {
            List<Journal.Entry> entries = runs.computeIfAbsent(run.number(), number -> new ArrayList<>());
            entries.add(entry);
            draw(entries, variable);
        });
        if (entry.outcome().runEnded()) {
            runs.remove(run.number());
        }
    }

    private void draw(List<Journal.Entry> entries, Variable variable) {
        XYChart.Series<Number, Number> series = new XYChart.Series<>();
        for (Journal.Entry entry : entries) {
            double value = entry.trial().valueAfter(entry.answer().response()).orElseThrow();
            XYChart.Data<Number, Number> point =
                    new XYChart.Data<>(series.getData().size() + 1, value);
            // The chart replaces the style classes of the outer node.
            point.setNode(new StackPane(
                    Widgets.styled(new Circle(4.5), entry.outcome().correct().orElse(true) ? "correct" : "wrong")));
            series.getData().add(point);
        }
        xAxis.setUpperBound(10 * Math.ceil((entries.size() + 1) / 10.0));
        yAxis.setLabel(variable.name()
                + (variable.unit() == Unit.NONE ? "" : " (" + variable.unit().symbol() + ")"));
        chart.getData().setAll(List.of(series));
    }
}
