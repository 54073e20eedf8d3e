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

/** Follows a session: its trials, time left, dropouts, head pose, track and messages. It is told on the session's thread. */
final class SessionMonitor implements SessionLauncher.Watcher {
    /** With less done than this, the subject's own pace is not known yet. */
    private static final double ENOUGH_PROGRESS = 0.05;

    /** Whether the subject's window is open. */
    final BooleanProperty open = new SimpleBooleanProperty();

    private final ConsoleState workspace;
    private final Label trials = Widgets.styled(Widgets.named(new Label(), "Trials"), "figure");
    private final Label left = Widgets.styled(Widgets.named(new Label(), "Time left"), "figure");
    private final Label dropouts = Widgets.styled(Widgets.named(new Label(), "Dropouts"), "figure");
    private final ProgressBar bar = Widgets.styled(new ProgressBar(0), "small");
    private final TrackChart track = new TrackChart();
    private final TextArea log = Widgets.styled(Widgets.named(new TextArea(), "Messages"), "log");
    private final VBox root;
    private volatile Optional<WindowResponder> window = Optional.empty();
    private volatile boolean stopWanted;
    private volatile double expectedSeconds;
    private volatile boolean usesHead;
    private double firstProgress;
    private long begunNanos;
    private int faults;

    SessionMonitor(ConsoleState workspace) {
        this.workspace = workspace;
        log.setEditable(false);
        log.setWrapText(true);
        log.setPromptText("Messages and warnings appear here.");
        bar.setMaxWidth(Double.MAX_VALUE);
        HeadView head = new HeadView(() -> window.map(WindowResponder::head)
                .filter(own -> usesHead && own.sensor().map(Head.Sensor::live).orElse(true))
                .map(Head::pose));
        Label hidden = Widgets.label("The conditions and the track are hidden in blind mode.", "note");
        workspace.blind.subscribe(blind -> {
            track.root().setVisible(!blind);
            hidden.setVisible(blind);
        });
        HBox figures = Widgets.styled(
                Widgets.row(
                        figure(trials, "trials"),
                        figure(left, "left"),
                        figure(dropouts, "dropouts"),
                        Widgets.spring(),
                        head.root()),
                "figures");
        root = Widgets.column(
                Widgets.styled(new VBox(figures, bar), "panel"),
                Widgets.grown(Widgets.styled(new StackPane(track.root(), hidden), "panel")),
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
        stopWanted = false;
        faults = 0;
        Stream.of(trials, left, dropouts).forEach(label -> label.setText("\u2013"));
        bar.setProgress(0);
        track.clear();
        log.clear();
    }

    void expect(Protocol protocol) {
        expectedSeconds = protocol.expectedSeconds();
        usesHead = protocol.usesHead();
    }

    /** It holds for a window that is still opening too. */
    void stop() {
        stopWanted = true;
        window.ifPresent(shown -> shown.stop("the experimenter stopped it"));
    }

    void ended(Optional<String> failure) {
        window = Optional.empty();
        open.set(false);
        failure.ifPresent(message -> {
            workspace.status.warn(message);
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
        workspace.status.report(failure);
    }

    @Override
    public void begun(WindowResponder shown, int storedTrials, double progress) {
        window = Optional.of(shown);
        if (stopWanted) {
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
        Platform.runLater(() -> dropouts.setText(String.valueOf(++faults)));
    }

    private void show(int storedTrials, double progress) {
        double done = progress - firstProgress;
        double wholeSeconds = done < ENOUGH_PROGRESS ? expectedSeconds : (System.nanoTime() - begunNanos) / 1e9 / done;
        trials.setText(String.valueOf(storedTrials));
        left.setText(Math.max(progress < 1 ? 1 : 0, Math.round(wholeSeconds * (1 - progress) / 60)) + " min");
        dropouts.setText(String.valueOf(faults));
        bar.setProgress(progress);
    }

    private static VBox figure(Label value, String name) {
        value.setAccessibleText(null);
        return new VBox(value, Widgets.styled(new Label(name), "note"));
    }
}
