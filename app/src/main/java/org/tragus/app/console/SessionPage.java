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

/** The page that shows what will run, and starts, pauses and stops the session. */
final class SessionPage {
    private final ConsoleState state;
    private final StudyChecker checker;
    private final SessionMonitor monitor;
    private final Map<String, Label> facts = new LinkedHashMap<>();
    private final Label outlook = Widgets.label("");
    private final VBox parameters = Widgets.styled(new VBox(), "values");
    private final VBox remarks = Widgets.column();
    private final Button start = Widgets.button("Start", () -> begin(SessionRequest.Start.CONTINUE), "accent", "verb");
    private final Button asBegun =
            Widgets.button("Continue as begun", () -> begin(SessionRequest.Start.AS_BEGUN), "accent");
    private final Button newSession = Widgets.button("New session", this::confirmNewSession);
    private final ToggleButton pause = Widgets.styled(new ToggleButton("Pause"), "verb");
    private final Button stop = Widgets.button("Stop", this::confirmStop, "danger", "verb");
    private final HBox root;

    SessionPage(ConsoleState state, StudyChecker checker) {
        this.state = state;
        this.checker = checker;
        monitor = new SessionMonitor(state);
        VBox summary = Widgets.card("Session");
        for (String name : List.of("Study", "Subject", "Sound", "Calibration", "Tracker")) {
            facts.put(name, Widgets.label(""));
            summary.getChildren().add(Widgets.styled(Widgets.field(name, requireNonNull(facts.get(name))), "fact"));
        }
        VBox parameterCard = Widgets.card("Parameters", parameters);
        parameters
                .getChildren()
                .subscribe(() -> Widgets.setShown(
                        parameterCard, !parameters.getChildren().isEmpty()));
        Widgets.setShown(parameterCard, false);
        pause.setOnAction(event -> monitor.window().ifPresent(window -> {
            window.hold(pause.isSelected());
            pause.setText(pause.isSelected() ? "Resume" : "Pause");
            monitor.say(pause.isSelected() ? "Pausing after this answer." : "Resumed.");
            window.takeKeyboard();
        }));
        Button keyboard = Widgets.button(
                "Give the keyboard to the subject", () -> monitor.window().ifPresent(WindowResponder::takeKeyboard));
        HBox starting = Widgets.row(start, asBegun, newSession);
        VBox running = Widgets.column(Widgets.row(pause, stop), keyboard);
        monitor.open.subscribe(open -> {
            Widgets.setShown(starting, !open);
            Widgets.setShown(running, open);
            pause.setSelected(false);
            pause.setText("Pause");
        });
        VBox side = Widgets.styled(
                Widgets.column(
                        Widgets.styled(new VBox(outlook, starting, running), "panel"),
                        Widgets.growing(Widgets.scrollPane(Widgets.column(remarks, summary, parameterCard)))),
                "side");
        root = Widgets.styled(new HBox(side, Widgets.growing(monitor.root())), "page");
        Stream.<ObservableValue<?>>of(checker.result, state.boothInUse, state.audio, state.tracker, monitor.open)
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
        setFact(
                "Study",
                result.protocol()
                        .map(protocol -> protocol.name() + ", about "
                                + Math.max(1, Math.round(protocol.expectedSeconds() / 60)) + " min")
                        .orElse(new File(state.study.get()).getName()));
        setFact("Subject", state.subject.get().isEmpty() ? "none" : state.subject.get());
        setFact("Sound", state.audio.get().equals(Booth.NONE) ? "none: nothing will be heard" : state.audio.get());
        setFact(
                "Calibration",
                result.protocol()
                        .map(protocol ->
                                CalibrationCards.inWords(protocol.audio().rig()))
                        .orElse(""));
        setFact(
                "Tracker",
                result.protocol()
                        .map(protocol -> !protocol.usesHead()
                                ? "not needed"
                                : state.tracker.get().equals(Booth.NONE)
                                        ? "none: the mouse turns the head"
                                        : state.tracker.get())
                        .orElse(""));
        Optional<PreparedSession> upcoming = result.prepared()
                .filter(known -> !state.boothInUse.get() && !known.subject().isEmpty());
        boolean onlyAsBegun = result.canContinueAsBegun() && !state.boothInUse.get();
        start.setText(upcoming.flatMap(PreparedSession::unfinished).isPresent() ? "Continue" : "Start");
        start.setDisable(upcoming.isEmpty());
        Widgets.setShown(start, !onlyAsBegun);
        Widgets.setShown(asBegun, onlyAsBegun);
        Widgets.setShown(
                newSession, upcoming.flatMap(PreparedSession::unfinished).isPresent());
        if (!state.boothInUse.get()) {
            showValues(result.prepared());
        }
        outlook.setText(inWords(result));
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
        Widgets.setShown(remarks, !remarks.getChildren().isEmpty());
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
        if (state.boothInUse.get()) {
            return monitor.open.get() ? "Keys go to the window that was clicked last." : "The booth is in use.";
        }
        if (!result.mistakes().isEmpty()) {
            return "The study cannot run as it is; its page says why."
                    + (result.canContinueAsBegun()
                            ? " The unfinished session can go on with its stored protocol."
                            : "");
        }
        if (state.subject.get().isEmpty()) {
            return "Choose or add a subject first, on their page.";
        }
        return result.prepared()
                .map(upcoming -> upcoming.unfinished()
                        .map(
                                session -> Numbers.fill(
                                                "Session {} is unfinished after {}.",
                                                session.number(),
                                                Numbers.count(session.trials(), "trial"))
                                        + (upcoming.changes().isEmpty()
                                                ? ""
                                                : " Since it began, "
                                                        + withoutFolders(String.join("; ", upcoming.changes()))
                                                        + ". It can only go on with the protocol and parameters that are stored with it."))
                        .orElse("This will begin a new session."))
                .orElse("The study is not checked yet.");
    }

    private void setFact(String name, String text) {
        requireNonNull(facts.get(name)).setText(text);
    }

    private void confirmNewSession() {
        if (Dialogs.confirm(
                root,
                "The unfinished session cannot be continued after this. Its trials stay stored.",
                "Begin again")) {
            begin(SessionRequest.Start.NEW_SESSION);
        }
    }

    /** The protocol is read once more, so that what runs is what is on the disk now. */
    private void begin(SessionRequest.Start mode) {
        state.status.attempt(() -> {
            SessionRequest request = state.request(mode);
            Booth.Devices devices = state.devices();
            WindowPlacement placement = state.placement();
            OutputFile.createFolder(state.folder());
            monitor.reset();
            state.runWithDevices(
                    () -> {
                        PreparedSession prepared;
                        try {
                            prepared = SessionPreparer.prepare(request, state.settings, this::choose);
                        } catch (CancellationException cancelled) {
                            monitor.say("Nothing was run.");
                            return;
                        }
                        prepared.report(monitor);
                        Platform.runLater(() -> showValues(Optional.of(prepared)));
                        Protocol protocol = prepared.protocol();
                        monitor.expect(protocol);
                        new SessionLauncher(
                                        prepared,
                                        request.database(),
                                        protocol.usesHead() ? devices : devices.withoutTracker(),
                                        Optional.empty(),
                                        OptionalLong.empty(),
                                        mode == SessionRequest.Start.NEW_SESSION,
                                        placement)
                                .run(monitor);
                    },
                    monitor::ended);
        });
    }

    /** Asks in a dialog. It is called on the session's thread, which waits for the answer. */
    private OptionalInt choose(String question, List<String> options) {
        return OptionalInt.of(
                Display.await(() -> Dialogs.choose(root, question, options)).orElseThrow(CancellationException::new));
    }

    private void confirmStop() {
        if (Dialogs.confirm(
                root, "Stop the session? Every answer so far is stored, and it can be continued.", "Stop now")) {
            stop();
        } else {
            monitor.window().ifPresent(WindowResponder::takeKeyboard);
        }
    }
}
