package org.tragus.app.subject.view;

import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.tragus.protocols.task.form.ConsentFormat;

/** The terms, and two buttons that look alike. No key agrees by itself: the buttons are reached with Tab. */
final class ConsentPage extends TrialPage<Integer> {
    private final VBox root;

    ConsentPage(ConsentFormat format, PageContext context) {
        super(format, context);
        Label terms = Controls.label(context.prompt().question(), "terms");
        HBox buttons = Controls.styled(new HBox(), "line");
        for (String text : context.prompt().answers()) {
            int index = buttons.getChildren().size();
            Button button = Controls.button(text, "decision", () -> answer(index));
            button.setFocusTraversable(true);
            buttons.getChildren().add(button);
        }
        terms.setFocusTraversable(true);
        root = Controls.styled(new VBox(Controls.styled(new VBox(terms), "sheet"), buttons), "page", "form");
        Platform.runLater(terms::requestFocus);
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    void refresh() {
        root.setDisable(answered());
    }
}
