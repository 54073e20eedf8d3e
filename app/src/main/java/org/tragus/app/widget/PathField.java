package org.tragus.app.widget;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A text field that can be filled from a file or folder chooser. It commits its text on Enter and on losing focus. */
public final class PathField {
    private final TextField text;
    private final HBox root;
    private final Consumer<String> onCommit;
    private String committed;

    public PathField(String name, String value, String hint, Path near, Consumer<String> onCommit) {
        this.onCommit = onCommit;
        committed = value;
        text = Widgets.named(new TextField(value), name);
        text.setPromptText(hint);
        text.setOnAction(event -> commit());
        text.focusedProperty().addListener(focus -> commit());
        MenuItem file = new MenuItem("Choose a file\u2026");
        file.setOnAction(event -> Dialogs.open(text, name, near).ifPresent(this::fill));
        MenuItem folder = new MenuItem("Choose a folder\u2026");
        folder.setOnAction(event -> Dialogs.folder(text, name, near).ifPresent(this::fill));
        MenuButton browse = Widgets.styled(new MenuButton("\u2026", null, file, folder), "no-arrow");
        browse.setAccessibleText("Browse for " + name);
        browse.setMinWidth(Region.USE_PREF_SIZE);
        root = Widgets.field(name, text, browse);
    }

    public HBox root() {
        return root;
    }

    public void setHint(String hint) {
        text.setPromptText(hint);
    }

    private void fill(Path path) {
        text.setText(path.toString());
        text.end();
        commit();
    }

    private void commit() {
        if (!text.getText().strip().equals(committed)) {
            committed = text.getText().strip();
            onCommit.accept(committed);
        }
    }
}
