package org.tragus.app.console;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.tragus.app.subject.WindowResponder;
import org.tragus.app.widget.HeadView;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.ErrorMessages;
import org.tragus.app.workflow.SessionLauncher;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Head;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.tracking.HeadSensor;

/**
 * Shows a running session's trials, time left, dropouts, head pose, track and messages. Its events arrive on the
 * session's thread.
 */
final class SessionMonitor implements SessionLauncher.Watcher {
    /**
     * Below this share of the session, the time left comes from the protocol's estimate and not from the subject's
     * pace.
     */
    private static final double MIN_PROGRESS_FOR_PACE = 0.05;

    /** Whether the subject's window is open. */
    final BooleanProperty open = new SimpleBooleanProperty();

    private final ConsoleState state;
    private final Label trials = Widgets.styled(Widgets.named(new Label(), "Trials"), "figure");
    private final Label timeLeft = Widgets.styled(Widgets.named(new Label(), "Time left"), "figure");
    private final Label dropouts = Widgets.styled(Widgets.named(new Label(), "Dropouts"), "figure");
    private final ProgressBar bar = Widgets.styled(new ProgressBar(0), "small");
    private final TrackChart track = new TrackChart();
    private final TextArea log = Widgets.styled(Widgets.named(new TextArea(), "Messages"), "log");
    private final VBox root;
    private volatile Optional<WindowResponder> window = Optional.empty();
    private volatile boolean stopRequested;
    private volatile double expectedSeconds;
    private volatile boolean usesHead;
    private double firstProgress;
    private long begunNanos;
    private int dropoutCount;

    SessionMonitor(ConsoleState state) {
        this.state = state;
        log.setEditable(false);
        log.setWrapText(true);
        log.setPromptText("Messages and warnings appear here.");
        bar.setMaxWidth(Double.MAX_VALUE);
        HeadView head = new HeadView(() -> window.map(WindowResponder::head)
                .filter(own -> usesHead && own.sensor().map(HeadSensor::live).orElse(true))
                .map(Head::pose));
        Label hidden = Widgets.label("The conditions and the track are hidden in blind mode.", "note");
        state.blind.subscribe(blind -> {
            track.root().setVisible(!blind);
            hidden.setVisible(blind);
        });
        HBox figures = Widgets.styled(
                Widgets.row(
                        figure(trials, "trials"),
                        figure(timeLeft, "left"),
                        figure(dropouts, "dropouts"),
                        Widgets.spacer(),
                        head.root()),
                "figures");
        root = Widgets.column(
                Widgets.styled(new VBox(figures, bar), "panel"),
                Widgets.growing(Widgets.styled(new StackPane(track.root(), hidden), "panel")),
                log);
        reset();
    }

    VBox root() {
        return root;
    }

    Optional<WindowResponder> window() {
        return window;
    }

    void reset() {
        stopRequested = false;
        dropoutCount = 0;
        Stream.of(trials, timeLeft, dropouts).forEach(label -> label.setText("\u2013"));
        bar.setProgress(0);
        track.clear();
        log.clear();
    }

    void expect(Protocol protocol) {
        expectedSeconds = protocol.expectedSeconds();
        usesHead = protocol.usesHead();
    }

    /** Stops the session, even if its window is still opening. */
    void stop() {
        stopRequested = true;
        window.ifPresent(shown -> shown.stop("the experimenter stopped it"));
    }

    void ended(Optional<String> failure) {
        window = Optional.empty();
        open.set(false);
        failure.ifPresent(message -> {
            state.status.warn(message);
            log.appendText(log.getText().contains(message) ? "" : message + "\n");
        });
    }

    @Override
    public void say(String message) {
        Platform.runLater(() -> log.appendText(message + "\n"));
    }

    @Override
    public void failed(RuntimeException failure) {
        say(ErrorMessages.message(failure));
        state.status.report(failure);
    }

    @Override
    public void begun(WindowResponder shown, int storedTrials, double progress) {
        window = Optional.of(shown);
        if (stopRequested) {
            stop();
        }
        Platform.runLater(() -> {
            firstProgress = progress;
            begunNanos = System.nanoTime();
            open.set(true);
            show(storedTrials, progress);
        });
    }

    @Override
    public void answered(Journal.Entry entry, double progress) {
        Platform.runLater(() -> {
            show(entry.trial().number(), progress);
            track.add(entry);
        });
    }

    @Override
    public void dropout() {
        Platform.runLater(() -> dropouts.setText(String.valueOf(++dropoutCount)));
    }

    private void show(int storedTrials, double progress) {
        double done = progress - firstProgress;
        double wholeSeconds =
                done < MIN_PROGRESS_FOR_PACE ? expectedSeconds : (System.nanoTime() - begunNanos) / 1e9 / done;
        trials.setText(String.valueOf(storedTrials));
        timeLeft.setText(Math.max(progress < 1 ? 1 : 0, Math.round(wholeSeconds * (1 - progress) / 60)) + " min");
        dropouts.setText(String.valueOf(dropoutCount));
        bar.setProgress(progress);
    }

    private static VBox figure(Label value, String name) {
        value.setAccessibleText(null);
        return new VBox(value, Widgets.styled(new Label(name), "note"));
    }
}
