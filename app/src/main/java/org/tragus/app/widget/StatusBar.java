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

/** The foot of a window: the latest message, and long work with its progress and Cancel. Messages may come from any thread. */
public final class StatusBar implements Messages {
    private static final PseudoClass TROUBLE = PseudoClass.getPseudoClass("trouble");

    private final Label message = Widgets.named(Widgets.label(""), "Status");
    private final VBox jobs = new VBox();
    private final HBox root = Widgets.styled(Widgets.row(message, Widgets.spring(), jobs), "status-bar");
    private final Function<Throwable, String> wording;

    /** {@code wording} gives the message for a failure. */
    public StatusBar(Function<Throwable, String> wording) {
        this.wording = wording;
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
        warn(wording.apply(failure));
    }

    /** Does a short step on the FX thread, and shows its failure instead of throwing it. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            report(e);
        }
    }

    /** Like the other, with failures shown here. */
    public <T> Runnable run(String name, Function<Progress, T> work, Consumer<T> done) {
        return run(name, work, done, this::warn);
    }

    /**
     * Works on a thread of its own, and gives the result or the failure's message on the FX thread. Once it is cancelled,
     * by its button or by what this returns, it gives neither, and stops when it next reports progress.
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

    /** Whether any work is going on. */
    public boolean busy() {
        return !jobs.getChildren().isEmpty();
    }

    private <T> Runnable outcome(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> failed.accept(wording.apply(e));
        }
    }

    private void show(String text, boolean trouble) {
        message.setText(text.lines().limit(3).collect(Collectors.joining("\n")));
        message.pseudoClassStateChanged(TROUBLE, trouble);
    }
}
