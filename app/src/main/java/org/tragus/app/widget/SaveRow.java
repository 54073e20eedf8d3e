package org.tragus.app.widget;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.UserPath;

/** A file's name, with Browse and a button that writes it. It asks before it replaces a file that it did not write itself. */
public final class SaveRow {
    private final TextField name;
    private final Set<Path> own = new HashSet<>();
    private final HBox root;
    private final Runnable save;

    /** A name without one of the {@code endings} gets the first. */
    public SaveRow(String what, String verb, List<String> endings, StatusBar status, Consumer<Path> write) {
        name = Widgets.named(new TextField(), what);
        save = () -> status.attempt(() -> {
            String text = name.getText().strip();
            BadInputException.require(!text.isEmpty(), "The file needs a name.");
            boolean ended = endings.stream()
                    .anyMatch(ending -> text.toLowerCase(Locale.ROOT).endsWith("." + ending));
            Path file = UserPath.of(ended ? text : text + "." + endings.get(0)).toAbsolutePath();
            if (own.contains(file)
                    || !Files.exists(file)
                    || Dialogs.confirm(name, file + " exists already.", "Replace")) {
                own.add(file);
                write.accept(file);
            }
        });
        name.setOnAction(event -> save.run());
        Button browse = Widgets.button(
                "Browse\u2026",
                () -> status.attempt(
                        () -> Dialogs.save(name, what, UserPath.of(name.getText()), endings.toArray(String[]::new))
                                .ifPresent(this::suggest)));
        root = Widgets.row(Widgets.grown(name), browse, Widgets.button(verb, save, "accent", "verb"));
    }

    public HBox root() {
        return root;
    }

    public void suggest(Path file) {
        name.setText(file.toString());
        name.end();
    }

    public void save() {
        save.run();
    }
}
