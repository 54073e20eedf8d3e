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

/**
 * A field for a file name, with Browse and a button that writes the file. It asks before replacing a file that it did
 * not write itself.
 */
public final class SaveRow {
    private final TextField name;
    private final Set<Path> written = new HashSet<>();
    private final HBox root;
    private final Runnable save;

    /** The first of the {@code extensions} is added to a name that has none of them. */
    public SaveRow(String what, String verb, List<String> extensions, StatusBar status, Consumer<Path> write) {
        name = Widgets.named(new TextField(), what);
        save = () -> status.attempt(() -> {
            String text = name.getText().strip();
            BadInputException.require(!text.isEmpty(), "The file needs a name.");
            boolean hasExtension = extensions.stream()
                    .anyMatch(extension -> text.toLowerCase(Locale.ROOT).endsWith("." + extension));
            Path file = UserPath.of(hasExtension ? text : text + "." + extensions.get(0))
                    .toAbsolutePath();
            if (written.contains(file)
                    || !Files.exists(file)
                    || Dialogs.confirm(name, file + " exists already.", "Replace")) {
                written.add(file);
                write.accept(file);
            }
        });
        name.setOnAction(event -> save.run());
        Button browse = Widgets.button(
                "Browse\u2026",
                () -> status.attempt(
                        () -> Dialogs.save(name, what, UserPath.of(name.getText()), extensions.toArray(String[]::new))
                                .ifPresent(this::suggest)));
        root = Widgets.row(Widgets.growing(name), browse, Widgets.button(verb, save, "accent", "verb"));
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
