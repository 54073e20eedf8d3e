package org.tragus.app.subject;

import java.util.Locale;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.tragus.app.subject.view.Controls;
import org.tragus.app.subject.view.Page;

/** Text with one button, which may stay disabled until a countdown ends. */
final class TextPage implements Page {
    private final VBox root;
    private final Button button;

    TextPage(String text, String buttonText, double minSeconds, Runnable done) {
        button = Controls.button(buttonText, "primary", done);
        root = Controls.styled(new VBox(Controls.label(text, "prose"), button), "page");
        if (minSeconds > 0) {
            countDown(minSeconds);
        }
    }

    /** A page without a button. */
    TextPage(String text) {
        this(text, "", 0, () -> {});
        button.setVisible(false);
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    public void press(KeyCode key) {
        if (key == KeyCode.SPACE || key == KeyCode.ENTER) {
            button.fire();
        }
    }

    private void countDown(double seconds) {
        Label clock = Controls.label(clockText((int) Math.ceil(seconds)), "countdown");
        root.getChildren().add(1, clock);
        button.setDisable(true);
        Timeline timeline = new Timeline();
        for (int left = 0; left < seconds; left++) {
            String text = clockText(left);
            timeline.getKeyFrames()
                    .add(new KeyFrame(javafx.util.Duration.seconds(seconds - left), event -> clock.setText(text)));
        }
        timeline.setOnFinished(event -> button.setDisable(false));
        timeline.play();
    }

    private static String clockText(int seconds) {
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }
}
