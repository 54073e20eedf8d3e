package org.tragus.app.subject.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.DoubleExpression;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.pointing.Pointer;
import org.tragus.protocols.task.pointing.PointingFormat;
import org.tragus.stimuli.geometry.Direction;

/** Takes a direction: from one dial or two, from a typed angle, or from where the head points. */
final class PointingPage extends TrialPage<Direction> {
    /** Leaves room for the slider that stands in for a tracker. */
    private static final double DIAL_SCALE = 0.88;

    private final Pointer pointer;

    private final Supplier<Direction> facing;
    private final Dial top;
    private final Dial side;
    private final TextField typed = new TextField();
    private final Button confirm;
    private final Label legend = Controls.label(" ", "hint");
    private final HBox middle = Controls.styled(new HBox(), "line");
    private final VBox root;
    private Optional<Direction> given = Optional.empty();

    PointingPage(PointingFormat format, PageContext context) {
        super(format, context);
        facing = context.facing();
        pointer = format.pointer();
        DoubleExpression em = context.em().multiply(DIAL_SCALE);
        top = new Dial(Dial.View.TOP, wording, em, this::refresh);
        side = new Dial(Dial.View.SIDE, wording, em, this::refresh);
        confirm = Controls.button(wording.of(Wording.Phrase.CONFIRM), "primary", this::confirm);
        typed.textProperty().addListener(edited -> refresh());
        middle.minHeightProperty().bind(top.node().heightProperty());
        lights.setPrefColumns(1);
        switch (pointer) {
            case DIAL -> middle.getChildren().add(top.node());
            case SPHERE -> middle.getChildren().addAll(top.node(), side.node());
            case TYPED -> {
                middle.getChildren()
                        .add(Controls.styled(
                                new VBox(typed, Controls.label(wording.of(Wording.Phrase.TYPE_ANGLE), "hint")),
                                "page"));
                Platform.runLater(typed::requestFocus);
            }
            case HEAD -> middle.getChildren().add(lights);
        }
        HBox heading = Controls.styled(new HBox(Controls.label(context.prompt().question(), "question")), "line");
        if (pointer != Pointer.HEAD) {
            heading.getChildren().add(lights);
        }
        root = Controls.styled(
                new VBox(heading, middle, legend, Controls.styled(new HBox(transport, confirm), "line")),
                "page",
                "pointing");
        refresh();
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    public void press(KeyCode key) {
        // With the head turned away from the screen, the space bar is the one key that can be found.
        if (key == KeyCode.ENTER || (key == KeyCode.SPACE && pointer == Pointer.HEAD)) {
            confirm.fire();
        } else {
            super.press(key);
            nudge(key, 1);
        }
    }

    @Override
    public void repeat(KeyCode key) {
        nudge(key, 3);
    }

    @Override
    void refresh() {
        confirm.setDisable(!state().answerable() || direction().isEmpty());
    }

    /** Shows the source beside the answer, on the dials whichever way the answer was given. */
    @Override
    public void showFeedback(Direction source) {
        given.ifPresent(answer -> {
            top.set(answer.azimuthDeg());
            side.set(answer.elevationDeg());
        });
        top.lock();
        side.lock();
        top.showSource(source.azimuthDeg());
        side.showSource(source.elevationDeg());
        middle.getChildren().setAll(pointer.givesElevation() ? List.of(top.node(), side.node()) : List.of(top.node()));
        legend.setText(wording.of(Wording.Phrase.SOURCE));
        legend.setGraphic(Controls.styled(new Region(), "source"));
    }

    private void nudge(KeyCode key, double degrees) {
        if (pointer == Pointer.DIAL || pointer == Pointer.SPHERE) {
            switch (key) {
                case LEFT -> top.nudge(degrees);
                case RIGHT -> top.nudge(-degrees);
                case UP -> side.nudge(degrees);
                case DOWN -> side.nudge(-degrees);
                default -> {}
            }
        }
    }

    private void confirm() {
        given = direction();
        given.ifPresent(this::answer);
    }

    private Optional<Direction> direction() {
        return switch (pointer) {
            case HEAD -> Optional.of(facing.get());
            case TYPED ->
                Optional.of(typed.getText().replaceAll("[\\s\u00b0]", "").replace(',', '.'))
                        .filter(text -> text.matches("[+-]?\\d{1,3}(\\.\\d+)?"))
                        .map(Double::valueOf)
                        .filter(degrees -> Math.abs(degrees) <= 360)
                        .map(degrees -> new Direction(degrees, 0));
            case DIAL, SPHERE ->
                top.angle().isEmpty()
                                || (pointer == Pointer.SPHERE && side.angle().isEmpty())
                        ? Optional.empty()
                        : Optional.of(new Direction(
                                top.angle().getAsDouble(),
                                pointer == Pointer.SPHERE ? side.angle().getAsDouble() : 0));
        };
    }
}
