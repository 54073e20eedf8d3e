package org.tragus.app.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.workflow.ErrorMessages;
import org.tragus.app.workflow.OutputFile;
import org.tragus.stimuli.input.BadInputException;

/**
 * The console's choices, saved between runs. They are only a convenience, so a file that cannot be read or written is
 * not an error.
 */
final class ConsolePreferences {
    private static final int MAX_RECENT = 8;

    private final Path file;
    private final Properties values = new Properties();

    ConsolePreferences(MachineSettings settings) {
        file = settings.folder().resolve("console.properties");
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
    }

    /** Returns a text property that is saved whenever it changes. */
    StringProperty text(String name, String defaultValue, Consumer<String> warnings) {
        StringProperty property = new SimpleStringProperty(values.getProperty(name, defaultValue));
        property.addListener(changed -> {
            values.setProperty(name, property.get());
            save(warnings);
        });
        return property;
    }

    BooleanProperty flag(String name, Consumer<String> warnings) {
        StringProperty text = text(name, "false", warnings);
        BooleanProperty flag = new SimpleBooleanProperty(Boolean.parseBoolean(text.get()));
        flag.addListener(changed -> text.set(String.valueOf(flag.get())));
        return flag;
    }

    /** The latest few values that {@code choice} has had, the newest first. */
    ObservableList<String> recent(String name, StringProperty choice, Consumer<String> warnings) {
        StringProperty lines = text(name, "", warnings);
        ObservableList<String> recent = FXCollections.observableArrayList();
        choice.subscribe(value -> {
            recent.setAll(Stream.concat(Stream.of(value), lines.get().lines())
                    .distinct()
                    .limit(MAX_RECENT)
                    .toList());
            lines.set(String.join("\n", recent));
        });
        return recent;
    }

    /** The parameters that were last set for a study. */
    Map<String, String> parameters(String study) {
        String prefix = parameterPrefix(study);
        Map<String, String> parameters = new TreeMap<>();
        values.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .forEach(key -> parameters.put(key.substring(prefix.length()), values.getProperty(key)));
        return parameters;
    }

    void saveParameters(String study, Map<String, String> parameters, Consumer<String> warnings) {
        String prefix = parameterPrefix(study);
        parameters(study).keySet().forEach(name -> values.remove(prefix + name));
        parameters.forEach((name, value) -> values.setProperty(prefix + name, value));
        save(warnings);
    }

    private static String parameterPrefix(String study) {
        return "parameter\n" + study + "\n";
    }

    private void save(Consumer<String> warnings) {
        try {
            OutputFile.createFolder(file.resolveSibling(""));
            OutputFile.write(file, List.of(), out -> values.store(out, null));
        } catch (BadInputException | UncheckedIOException e) {
            warnings.accept("This choice will not be remembered: " + ErrorMessages.message(e));
        }
    }
}
