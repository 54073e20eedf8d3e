package org.tragus.app.widget;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX, and reaches its thread. */
public final class Display {
    /** Held here because the logging system forgets the level of a logger that nobody refers to. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Display() {}

    /** Empty once JavaFX runs; otherwise why it cannot. */
    public static synchronized Optional<String> start() {
        if (isRunning()) {
            return Optional.empty();
        }
        if (System.getProperty("os.name").equals("Linux")
                && Objects.toString(System.getenv("DISPLAY"), "").isEmpty()) {
            return Optional.of("there is no display for a window (DISPLAY is not set)");
        }
        // JavaFX warns on every start from the class path, where it works all the same.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            Platform.setImplicitExit(false);
            Platform.startup(() -> {});
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("there is no usable display for a window (" + e.getMessage() + ")");
        }
    }

    /** Does something on the FX thread, and waits for its result. */
    public static <T> T await(Supplier<T> step) {
        try {
            return CompletableFuture.supplyAsync(step, Platform::runLater).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static boolean isRunning() {
        try {
            Platform.runLater(() -> {});
            return true;
        } catch (IllegalStateException notStarted) {
            return false;
        }
    }

    /**
     * Shows a window at its scene's size, from which it can later be shrunk to the least one. Under some X window managers
     * JavaFX 21 makes a program's first window as small as it may be, so for a moment it may not be smaller.
     */
    public static void show(Stage stage, double leastWidth, double leastHeight) {
        double width = stage.getScene().getWidth();
        double height = stage.getScene().getHeight();
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        stage.show();
        PauseTransition settled = new PauseTransition(javafx.util.Duration.seconds(2));
        settled.setOnFinished(event -> {
            stage.setMinWidth(Math.min(leastWidth, width));
            stage.setMinHeight(Math.min(leastHeight, height));
        });
        settled.play();
    }
}
