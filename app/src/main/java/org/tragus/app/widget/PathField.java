package org.tragus.app.widget;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A text field that can be filled from a file or a folder chooser. It tells of its text on Enter, and when it is left. */
public final class PathField {
    private final TextField text;
    private final HBox root;
    private final Consumer<String> changed;
    private String told;

    public PathField(String name, String value, String hint, Path near, Consumer<String> changed) {
        this.changed = changed;
        told = value;
        text = Widgets.named(new TextField(value), name);
        text.setPromptText(hint);
        text.setOnAction(event -> tell());
        text.focusedProperty().addListener(focus -> tell());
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

    public void hint(String hint) {
        text.setPromptText(hint);
    }

    private void fill(Path path) {
        text.setText(path.toString());
        text.end();
        tell();
    }

    private void tell() {
        if (!text.getText().strip().equals(told)) {
            told = text.getText().strip();
            changed.accept(told);
        }
    }
}
