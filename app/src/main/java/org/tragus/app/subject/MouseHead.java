package org.tragus.app.subject;

import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.tragus.app.subject.view.Controls;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.Head;
import org.tragus.stimuli.geometry.Rotation;

/** A slider, or the mouse's wheel, that turns the head when there is no tracker. */
final class MouseHead implements Head {
    private final Slider slider = new Slider(-180, 180, 0);
    private final HBox root;
    private volatile Rotation pose = Rotation.NONE;

    MouseHead(Wording wording) {
        slider.setFocusTraversable(false);
        slider.valueProperty()
                .addListener((property, before, toTheRight) -> pose = Rotation.of(-toTheRight.doubleValue(), 0, 0));
        root = Controls.styled(new HBox(new Label(wording.of(Wording.Phrase.HEAD)), slider), "line", "head");
        root.managedProperty().bind(root.visibleProperty());
        root.setVisible(false);
    }

    @Override
    public Rotation pose() {
        return pose;
    }

    Parent root() {
        return root;
    }

    /** Faces ahead for a new trial, and shows or hides the slider. */
    void reset(boolean visible) {
        slider.setValue(0);
        root.setVisible(visible);
    }

    void turnLeft(double degrees) {
        if (root.isVisible()) {
            slider.setValue(slider.getValue() - degrees);
        }
    }
}
