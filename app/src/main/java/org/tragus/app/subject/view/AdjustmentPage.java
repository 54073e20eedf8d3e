package org.tragus.app.subject.view;

import javafx.beans.binding.DoubleExpression;
import javafx.scene.Group;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.transform.Rotate;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.adjustment.AdjustmentFormat;

/** A knob without a mark or an end stop, so that only the sound tells where it stands. */
final class AdjustmentPage extends SwitchedPage<Integer> {
    private static final int RIDGES = 24;
    private static final double DEGREES_PER_RANGE = 720;
    private static final double PIXELS_PER_RANGE = 900;

    private final int steps;
    private final int coarseSteps;
    private final Group ridges = new Group();
    private final HBox controls;
    private final Button confirm;
    private final VBox root;
    private double dragPixels;

    AdjustmentPage(AdjustmentFormat format, PageContext context) {
        super(format, context);
        steps = format.count() - 1;
        coarseSteps = Math.max(2, steps / 20);
        controls = Controls.styled(
                new HBox(
                        stepButton("\u00ab", -coarseSteps),
                        stepButton("\u2039", -1),
                        knob(context.em()),
                        stepButton("\u203a", 1),
                        stepButton("\u00bb", coarseSteps)),
                "line");
        confirm = Controls.button(wording.of(Wording.Phrase.CONFIRM), "primary", () -> answer(clip()));
        root = Controls.styled(
                new VBox(
                        Controls.label(context.prompt().question(), "question"),
                        lights,
                        controls,
                        Controls.label(wording.of(Wording.Phrase.TURN), "hint"),
                        Controls.styled(new HBox(transport, confirm), "line")),
                "page",
                "adjusting");
        refresh();
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    public void press(KeyCode key) {
        super.press(key);
        if (key == KeyCode.ENTER) {
            confirm.fire();
        }
        repeat(key);
    }

    @Override
    public void repeat(KeyCode key) {
        switch (key) {
            case LEFT -> turn(-1);
            case RIGHT -> turn(1);
            case DOWN -> turn(-coarseSteps);
            case UP -> turn(coarseSteps);
            default -> {}
        }
    }

    @Override
    void refresh() {
        controls.setDisable(answered());
        confirm.setDisable(!mayAnswer());
    }

    private Button stepButton(String sign, int by) {
        return Controls.button(sign, "turner", () -> turn(by));
    }

    private StackPane knob(DoubleExpression em) {
        Circle body = Controls.styled(new Circle(100), "knob-body");
        for (int i = 0; i < RIDGES; i++) {
            Line ridge = Controls.styled(new Line(0, -76, 0, -92), "ridge");
            ridge.getTransforms().add(new Rotate(360.0 * i / RIDGES));
            ridges.getChildren().add(ridge);
        }
        Group drawing = new Group(body, ridges);
        drawing.scaleXProperty().bind(em.divide(28));
        drawing.scaleYProperty().bind(em.divide(28));
        StackPane knob = Controls.styled(new StackPane(new Group(drawing)), "knob");
        knob.setOnMousePressed(event -> dragPixels = event.getX() - event.getY());
        knob.setOnMouseDragged(event -> {
            int by = (int) ((event.getX() - event.getY() - dragPixels) * steps / PIXELS_PER_RANGE);
            dragPixels += by * PIXELS_PER_RANGE / steps;
            turn(by);
        });
        knob.setOnScroll(event -> turn((int) Math.signum(event.getDeltaY()) * Math.max(1, steps / 100)));
        return knob;
    }

    private void turn(int by) {
        if (by != 0 && !answered()) {
            ridges.setRotate(ridges.getRotate() + by * DEGREES_PER_RANGE / steps);
            select(Math.max(0, Math.min(steps, clip() + by)));
        }
    }
}
