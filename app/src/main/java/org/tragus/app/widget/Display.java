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

/** Starts JavaFX, and runs code on its thread. */
public final class Display {
    /** Held here because the logging system forgets the level of a logger that nobody refers to. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Display() {}

    /** Starts JavaFX if it is not running. Returns the reason if it cannot start. */
    public static synchronized Optional<String> start() {
        if (isRunning()) {
            return Optional.empty();
        }
        if (System.getProperty("os.name").equals("Linux")
                && Objects.toString(System.getenv("DISPLAY"), "").isEmpty()) {
            return Optional.of("there is no display for a window (DISPLAY is not set)");
        }
        // JavaFX logs a harmless warning whenever it starts from the class path.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            Platform.setImplicitExit(false);
            Platform.startup(() -> {});
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("there is no usable display for a window (" + e.getMessage() + ")");
        }
    }

    /** Runs {@code step} on the FX thread, and waits for its result. */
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
     * Shows a window at its scene's size. Under some X window managers JavaFX 21 opens a program's first window at its
     * minimum size, so the real minimum is set only after two seconds.
     */
    public static void show(Stage stage, double minWidth, double minHeight) {
        double width = stage.getScene().getWidth();
        double height = stage.getScene().getHeight();
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        stage.show();
        PauseTransition settled = new PauseTransition(javafx.util.Duration.seconds(2));
        settled.setOnFinished(event -> {
            stage.setMinWidth(Math.min(minWidth, width));
            stage.setMinHeight(Math.min(minHeight, height));
        });
        settled.play();
    }
}
