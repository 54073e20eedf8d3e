package org.tragus.app.console;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.tragus.app.equipment.Booth;
import org.tragus.app.subject.WindowPlacement;
import org.tragus.app.subject.WindowResponder;
import org.tragus.app.widget.Dialogs;
import org.tragus.app.widget.Display;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.OutputFile;
import org.tragus.app.workflow.ParameterValue;
import org.tragus.app.workflow.PreparedSession;
import org.tragus.app.workflow.SessionLauncher;
import org.tragus.app.workflow.SessionPreparer;
import org.tragus.app.workflow.SessionRequest;
import org.tragus.protocols.plan.Protocol;
import org.tragus.stimuli.input.Numbers;

/** What is about to run, with Start; and while it runs, Pause and Stop. */
final class SessionPage {
    private final ConsoleState workspace;
    private final StudyChecker checker;
    private final SessionMonitor monitor;
    private final Map<String, Label> facts = new LinkedHashMap<>();
    private final Label prospect = Widgets.label("");
    private final VBox parameters = Widgets.styled(new VBox(), "values");
    private final VBox remarks = Widgets.column();
    private final Button start = Widgets.button("Start", () -> begin(SessionRequest.Start.CONTINUE), "accent", "verb");
    private final Button asBegun =
            Widgets.button("Continue as begun", () -> begin(SessionRequest.Start.AS_BEGUN), "accent");
    private final Button again = Widgets.button("New session", this::beginAgain);
    private final ToggleButton pause = Widgets.styled(new ToggleButton("Pause"), "verb");
    private final Button stop = Widgets.button("Stop", this::askToStop, "danger", "verb");
    private final HBox root;

    SessionPage(ConsoleState workspace, StudyChecker checker) {
        this.workspace = workspace;
        this.checker = checker;
        monitor = new SessionMonitor(workspace);
        VBox summary = Widgets.card("Session");
        for (String name : List.of("Study", "Subject", "Sound", "Calibration", "Tracker")) {
            facts.put(name, Widgets.label(""));
            summary.getChildren().add(Widgets.styled(Widgets.field(name, requireNonNull(facts.get(name))), "fact"));
        }
        VBox parameterCard = Widgets.card("Parameters", parameters);
        parameters
                .getChildren()
                .subscribe(() ->
                        Widgets.show(parameterCard, !parameters.getChildren().isEmpty()));
        Widgets.show(parameterCard, false);
        pause.setOnAction(event -> monitor.window().ifPresent(window -> {
            window.hold(pause.isSelected());
            pause.setText(pause.isSelected() ? "Resume" : "Pause");
            monitor.say(pause.isSelected() ? "Pausing after this answer." : "Resumed.");
            window.takeKeyboard();
        }));
        Button keyboard = Widgets.button(
                "Give the keyboard to the subject", () -> monitor.window().ifPresent(WindowResponder::takeKeyboard));
        HBox starting = Widgets.row(start, asBegun, again);
        VBox running = Widgets.column(Widgets.row(pause, stop), keyboard);
        monitor.open.subscribe(open -> {
            Widgets.show(starting, !open);
            Widgets.show(running, open);
            pause.setSelected(false);
            pause.setText("Pause");
        });
        VBox side = Widgets.styled(
                Widgets.column(
                        Widgets.styled(new VBox(prospect, starting, running), "panel"),
                        Widgets.grown(Widgets.scrolled(Widgets.column(remarks, summary, parameterCard)))),
                "side");
        root = Widgets.styled(new HBox(side, Widgets.grown(monitor.root())), "page");
        Stream.<ObservableValue<?>>of(checker.result, workspace.inUse, workspace.audio, workspace.tracker, monitor.open)
                .forEach(value -> value.subscribe(now -> show()));
    }

    HBox root() {
        return root;
    }

    /** Stops a session that is running, as Escape in its window does. */
    void stop() {
        monitor.stop();
    }

    private void show() {
        StudyChecker.Result result = checker.result.get();
        fact(
                "Study",
                result.protocol()
                        .map(protocol -> protocol.name() + ", about "
                                + Math.max(1, Math.round(protocol.expectedSeconds() / 60)) + " min")
                        .orElse(new File(workspace.study.get()).getName()));
        fact("Subject", workspace.subject.get().isEmpty() ? "none" : workspace.subject.get());
        fact("Sound", workspace.audio.get().equals(Booth.NONE) ? "none: nothing will be heard" : workspace.audio.get());
        fact(
                "Calibration",
                result.protocol()
                        .map(protocol ->
                                CalibrationCards.inWords(protocol.audio().rig()))
                        .orElse(""));
        fact(
                "Tracker",
                result.protocol()
                        .map(protocol -> !protocol.usesHead()
                                ? "not needed"
                                : workspace.tracker.get().equals(Booth.NONE)
                                        ? "none: the mouse turns the head"
                                        : workspace.tracker.get())
                        .orElse(""));
        Optional<PreparedSession> ahead = result.prepared()
                .filter(known -> !workspace.inUse.get() && !known.subject().isEmpty());
        boolean onlyAsBegun = result.canContinueAsBegun() && !workspace.inUse.get();
        start.setText(ahead.flatMap(PreparedSession::unfinished).isPresent() ? "Continue" : "Start");
        start.setDisable(ahead.isEmpty());
        Widgets.show(start, !onlyAsBegun);
        Widgets.show(asBegun, onlyAsBegun);
        Widgets.show(again, ahead.flatMap(PreparedSession::unfinished).isPresent());
        if (!workspace.inUse.get()) {
            showValues(result.prepared());
        }
        prospect.setText(inWords(result));
    }

    private void showValues(Optional<PreparedSession> prepared) {
        parameters
                .getChildren()
                .setAll(prepared.stream()
                        .flatMap(known -> known.parameters().stream())
                        .map(SessionPage::line)
                        .toList());
        remarks.getChildren()
                .setAll(prepared.stream()
                        .flatMap(known -> Stream.concat(
                                known.warnings().stream()
                                        .map(warning -> Widgets.label(withoutFolders(warning) + ".", "caution")),
                                known.notices().stream().map(notice -> Widgets.label(withoutFolders(notice), "note"))))
                        .toList());
        Widgets.show(remarks, !remarks.getChildren().isEmpty());
    }

    private static VBox line(ParameterValue parameter) {
        Label value = Widgets.label(parameter.name() + " = " + withoutFolders(parameter.value()));
        value.setTooltip(new Tooltip(parameter.value()));
        return new VBox(value, Widgets.label(parameter.source(), "note"));
    }

    /** Keeps only the last folder of each absolute path, so that a line stays short enough to read. */
    private static String withoutFolders(String text) {
        return text.replaceAll(
                "(?<![\\w.])(?:[A-Za-z]:)?(?:[/\\\\][^/\\\\,;]+)+(?=[/\\\\][^/\\\\,;]+[/\\\\][^/\\\\,;]+)", "\u2026");
    }

    private String inWords(StudyChecker.Result result) {
        if (workspace.inUse.get()) {
            return monitor.open.get() ? "Keys go to the window that was clicked last." : "The booth is in use.";
        }
        if (!result.mistakes().isEmpty()) {
            return "The study cannot run as it is; its page says why."
                    + (result.canContinueAsBegun()
                            ? " The unfinished session can go on with its stored protocol."
                            : "");
        }
        if (workspace.subject.get().isEmpty()) {
            return "Choose or add a subject first, on their page.";
        }
        return result.prepared()
                .map(ahead -> ahead.unfinished()
                        .map(
                                session -> Numbers.fill(
                                                "Session {} is unfinished after {}.",
                                                session.number(),
                                                Numbers.count(session.trials(), "trial"))
                                        + (ahead.changes().isEmpty()
                                                ? ""
                                                : " Since it began, "
                                                        + withoutFolders(String.join("; ", ahead.changes()))
                                                        + ". It can only go on with the protocol and parameters that are stored with it."))
                        .orElse("This will begin a new session."))
                .orElse("The study is not checked yet.");
    }

    private void fact(String name, String text) {
        requireNonNull(facts.get(name)).setText(text);
    }

    private void beginAgain() {
        if (Dialogs.confirm(
                root,
                "The unfinished session cannot be continued after this. Its trials stay stored.",
                "Begin again")) {
            begin(SessionRequest.Start.NEW_SESSION);
        }
    }

    /** The protocol is read once more, so that what runs is what is on the disk now. */
    private void begin(SessionRequest.Start how) {
        workspace.status.attempt(() -> {
            SessionRequest request = workspace.request(how);
            Booth.Devices devices = workspace.devices();
            WindowPlacement placement = workspace.placement();
            OutputFile.createFolder(workspace.folder());
            monitor.reset();
            workspace.claim(
                    () -> {
                        PreparedSession prepared;
                        try {
                            prepared = SessionPreparer.prepare(request, workspace.settings, this::choose);
                        } catch (CancellationException cancelled) {
                            monitor.say("Nothing was run.");
                            return;
                        }
                        prepared.tell(monitor);
                        Platform.runLater(() -> showValues(Optional.of(prepared)));
                        Protocol protocol = prepared.protocol();
                        monitor.expect(protocol);
                        new SessionLauncher(
                                        prepared,
                                        request.database(),
                                        protocol.usesHead() ? devices : devices.withoutTracker(),
                                        Optional.empty(),
                                        OptionalLong.empty(),
                                        how == SessionRequest.Start.NEW_SESSION,
                                        placement)
                                .run(monitor);
                    },
                    monitor::ended);
        });
    }

    /** It is called on the booth's thread, which waits for the answer. */
    private OptionalInt choose(String question, List<String> options) {
        return OptionalInt.of(
                Display.await(() -> Dialogs.choose(root, question, options)).orElseThrow(CancellationException::new));
    }

    private void askToStop() {
        if (Dialogs.confirm(
                root, "Stop the session? Every answer so far is stored, and it can be continued.", "Stop now")) {
            stop();
        } else {
            monitor.window().ifPresent(WindowResponder::takeKeyboard);
        }
    }
}
