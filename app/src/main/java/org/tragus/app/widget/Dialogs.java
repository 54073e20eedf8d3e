package org.tragus.app.widget;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import org.jspecify.annotations.Nullable;

/** Question dialogs and file choosers, in the theme of the experimenter's windows. */
public final class Dialogs {
    private Dialogs() {}

    public static boolean confirm(Node owner, String question, String confirmLabel) {
        return choose(owner, question, List.of(confirmLabel)).isPresent();
    }

    /** Returns the index of the chosen option, or empty for Cancel. Enter chooses the first option. */
    public static OptionalInt choose(Node owner, String question, List<String> options) {
        List<ButtonType> buttons = IntStream.range(0, options.size())
                .mapToObj(i -> new ButtonType(
                        options.get(i), i == 0 ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.BACK_PREVIOUS))
                .toList();
        return dialog(owner, question, buttons).showAndWait().stream()
                .mapToInt(buttons::indexOf)
                .filter(index -> index >= 0)
                .findFirst();
    }

    /** Asks for a line of text, below any {@code controls}. It cannot be confirmed while the line is empty. */
    public static Optional<String> text(
            Node owner, String question, String name, String confirmLabel, Node... controls) {
        ButtonType confirm = new ButtonType(confirmLabel, ButtonBar.ButtonData.OK_DONE);
        TextField text = Widgets.named(new TextField(), name);
        Dialog<ButtonType> dialog = dialog(
                owner,
                question,
                List.of(confirm),
                Stream.concat(Stream.of(controls), Stream.of(Widgets.field(name, text)))
                        .toArray(Node[]::new));
        dialog.getDialogPane()
                .lookupButton(confirm)
                .disableProperty()
                .bind(text.textProperty().map(String::isBlank));
        dialog.setOnShown(event -> Platform.runLater(text::requestFocus));
        return dialog.showAndWait()
                .filter(confirm::equals)
                .map(agreed -> text.getText().strip());
    }

    private static Dialog<ButtonType> dialog(Node owner, String question, List<ButtonType> buttons, Node... controls) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner.getScene().getWindow());
        // Only the owner is blocked, so that the subject's window still takes answers.
        dialog.initModality(Modality.WINDOW_MODAL);
        dialog.setTitle("Tragus");
        VBox content = Widgets.column(Widgets.label(question));
        content.getChildren().addAll(controls);
        content.setPrefWidth(500);
        content.setPadding(new Insets(16, 16, 0, 16));
        DialogPane pane = dialog.getDialogPane();
        pane.setContent(content);
        pane.getButtonTypes().addAll(buttons);
        pane.getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        for (ButtonType type : pane.getButtonTypes()) {
            ButtonBar.setButtonUniformSize(pane.lookupButton(type), false);
            ((Button) pane.lookupButton(type)).setMnemonicParsing(false);
        }
        Widgets.applyTheme(pane.getScene());
        return dialog;
    }

    /** {@code extensions} have no dots. If there are none, any file can be chosen. */
    public static Optional<Path> open(Node owner, String title, Path near, String... extensions) {
        return Optional.ofNullable(chooser(title, near, extensions)
                        .showOpenDialog(owner.getScene().getWindow()))
                .map(File::toPath);
    }

    public static Optional<Path> save(Node owner, String title, Path suggested, String... extensions) {
        FileChooser chooser = chooser(title, suggested, extensions);
        chooser.setInitialFileName(String.valueOf(suggested.getFileName()));
        return Optional.ofNullable(chooser.showSaveDialog(owner.getScene().getWindow()))
                .map(File::toPath);
    }

    public static Optional<Path> folder(Node owner, String title, Path near) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(nearestFolder(near));
        return Optional.ofNullable(chooser.showDialog(owner.getScene().getWindow()))
                .map(File::toPath);
    }

    private static FileChooser chooser(String title, Path near, String... extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(nearestFolder(near));
        if (extensions.length > 0) {
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            title,
                            Stream.of(extensions)
                                    .flatMap(extension ->
                                            Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                                    .toList()));
        }
        return chooser;
    }

    private static @Nullable File nearestFolder(Path path) {
        Path folder = path.toAbsolutePath();
        while (folder != null && !Files.isDirectory(folder)) {
            folder = folder.getParent();
        }
        return folder == null ? null : folder.toFile();
    }
}
