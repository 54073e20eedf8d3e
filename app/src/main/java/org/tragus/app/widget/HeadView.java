package org.tragus.app.widget;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Ellipse;
import javafx.scene.shape.Polygon;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.input.Numbers;

/** Draws a head from above at the current yaw, and prints the three angles beside it. */
public final class HeadView {
    private final Group head;
    private final Label angles = Widgets.styled(new Label(), "angles");
    private final HBox root;

    /** {@code pose} supplies empty while no tracker is sending. */
    public HeadView(Supplier<Optional<Rotation>> pose) {
        head = new Group(
                new Circle(20, Color.TRANSPARENT),
                Widgets.styled(new Polygon(-3, -12, 3, -12, 0, -20), "feature"),
                Widgets.styled(new Ellipse(-12, 0, 3, 5), "feature"),
                Widgets.styled(new Ellipse(12, 0, 3, 5), "feature"),
                Widgets.styled(new Ellipse(12, 14), "head"));
        root = Widgets.row(head, angles);
        Widgets.poll(root, () -> show(pose.get()));
        show(Optional.empty());
    }

    public HBox root() {
        return root;
    }

    private void show(Optional<Rotation> pose) {
        head.setOpacity(pose.isPresent() ? 1 : 0.4);
        head.setRotate(-pose.map(Rotation::yawDeg).orElse(0.0));
        angles.setText(pose.map(now -> Numbers.fill(
                        "yaw {}\u00b0, pitch {}\u00b0, roll {}\u00b0",
                        Math.round(now.yawDeg()),
                        Math.round(now.pitchDeg()),
                        Math.round(now.rollDeg())))
                .orElse("no pose"));
    }
}
