package org.tragus.app.widget;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.tragus.app.equipment.Messages;
import org.tragus.stimuli.input.Progress;

/**
 * A window's status bar, with the latest message and a progress bar and Cancel for each background job. Messages may
 * come from any thread.
 */
public final class StatusBar implements Messages {
    private static final PseudoClass TROUBLE = PseudoClass.getPseudoClass("trouble");

    private final Label message = Widgets.named(Widgets.label(""), "Status");
    private final VBox jobs = new VBox();
    private final HBox root = Widgets.styled(Widgets.row(message, Widgets.spacer(), jobs), "status-bar");
    private final Function<Throwable, String> messageOf;

    public StatusBar(Function<Throwable, String> messageOf) {
        this.messageOf = messageOf;
        message.setAccessibleText(null);
    }

    public HBox root() {
        return root;
    }

    @Override
    public void say(String text) {
        Platform.runLater(() -> show(text, false));
    }

    @Override
    public void warn(String warning) {
        Platform.runLater(() -> show(warning, true));
    }

    public void report(Throwable failure) {
        warn(messageOf.apply(failure));
    }

    /** Runs a short step on the FX thread, and shows an exception as a message instead of throwing it. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            report(e);
        }
    }

    /** Runs a background job, and shows its failure in the status bar. */
    public <T> Runnable run(String name, Function<Progress, T> work, Consumer<T> done) {
        return run(name, work, done, this::warn);
    }

    /**
     * Runs a job on a new thread, and passes its result to {@code done}, or its failure's message to {@code failed}, on
     * the FX thread. The returned action cancels the job, as its button does. A cancelled job calls neither, and stops
     * when it next reports progress.
     */
    public <T> Runnable run(String name, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
        AtomicBoolean cancelled = new AtomicBoolean();
        AtomicLong thousandths = new AtomicLong(-1);
        ProgressBar bar = Widgets.styled(new ProgressBar(), "small");
        Label label = new Label(name);
        label.setMinWidth(Region.USE_PREF_SIZE);
        HBox line = Widgets.row(label, bar);
        Runnable cancel = () -> {
            cancelled.set(true);
            jobs.getChildren().remove(line);
        };
        line.getChildren()
                .add(Widgets.button(
                        "Cancel",
                        () -> {
                            cancel.run();
                            show(name + " was cancelled.", false);
                        },
                        "small"));
        Widgets.poll(bar, () -> bar.setProgress(thousandths.get() / 1000.0));
        jobs.getChildren().add(line);
        Progress progress = share -> {
            if (cancelled.get()) {
                throw new CancellationException();
            }
            thousandths.set((long) (1000 * share));
        };
        Thread thread = new Thread(
                () -> {
                    Runnable outcome = outcome(() -> work.apply(progress), done, failed);
                    Platform.runLater(() -> {
                        jobs.getChildren().remove(line);
                        if (!cancelled.get()) {
                            attempt(outcome);
                        }
                    });
                },
                "tragus-work");
        thread.setDaemon(true);
        thread.start();
        return cancel;
    }

    /** Whether a background job is running. */
    public boolean busy() {
        return !jobs.getChildren().isEmpty();
    }

    private <T> Runnable outcome(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> failed.accept(messageOf.apply(e));
        }
    }

    private void show(String text, boolean isError) {
        message.setText(text.lines().limit(3).collect(Collectors.joining("\n")));
        message.pseudoClassStateChanged(TROUBLE, isError);
    }
}
