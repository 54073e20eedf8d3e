package org.tragus.app.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.tragus.app.equipment.Booth;
import org.tragus.app.equipment.DesktopPrograms;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.tune.TuneWindow;
import org.tragus.app.tune.TuningDraft;
import org.tragus.app.tune.TuningSession;
import org.tragus.app.widget.Dialogs;
import org.tragus.app.widget.SegmentedButtons;
import org.tragus.app.widget.Widgets;
import org.tragus.stimuli.input.UserPath;

/**
 * The console's window, with its pages in the order of a study's steps, the database menu and the status bar. It must
 * be created on the FX thread.
 */
public final class ConsoleWindow {
    private static final List<KeyCode> PAGE_KEYS =
            List.of(KeyCode.DIGIT1, KeyCode.DIGIT2, KeyCode.DIGIT3, KeyCode.DIGIT4, KeyCode.DIGIT5);

    private final Stage stage = new Stage();
    private final ConsoleState state;
    private final SessionPage session;
    private final ResultsPage results;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private boolean tuning;

    /** If {@code database} is empty, the last one is used, or else Tragus/tragus.db in the home folder. */
    public ConsoleWindow(
            MachineSettings settings, Optional<Path> database, Optional<String> study, Booth.Devices devices) {
        state = new ConsoleState(settings, database, devices);
        study.ifPresent(state.study::set);
        StudyChecker checker = new StudyChecker(state);
        BoothPage booth = new BoothPage(state);
        session = new SessionPage(state, checker);
        results = new ResultsPage(state);
        Map<String, Node> pages = new LinkedHashMap<>();
        pages.put("Study", new StudyPage(state, checker).root());
        pages.put("Subject", new SubjectsPage(state, checker).root());
        pages.put("Booth", booth.root());
        pages.put("Session", session.root());
        pages.put("Results", results.root());
        StackPane middle = new StackPane(pages.values().toArray(Node[]::new));
        middle.setMinSize(0, 0);
        List<String> names = List.copyOf(pages.keySet());
        SegmentedButtons<String> steps =
                new SegmentedButtons<>(names, name -> (names.indexOf(name) + 1) + "  " + name, chosen -> {
                    pages.forEach((name, page) -> page.setVisible(name.equals(chosen)));
                    checker.resume();
                });
        steps.select(names.get(0));
        Scene scene = Widgets.scene(new BorderPane(middle, topBar(steps), null, state.status.root(), null), 1200, 740);
        IntStream.range(0, names.size())
                .forEach(i -> Widgets.shortcut(scene, PAGE_KEYS.get(i), () -> steps.select(names.get(i))));
        Widgets.shortcut(scene, KeyCode.R, state::reload);

        Widgets.poll(middle, () -> {
            checker.poll();
            if (results.root().isVisible()) {
                results.poll();
            }
        });
        stage.setOnCloseRequest(event -> {
            if (!mayClose()) {
                event.consume();
            }
        });
        stage.setOnHidden(event -> {
            booth.disconnect();
            state.boothInUse.subscribe(used -> {
                if (!used) {
                    closed.complete(true);
                }
            });
        });
        state.status.say("Go through the pages from left to right. Ctrl+1 to Ctrl+5 turn them.");
        Widgets.open(stage, "Tragus", scene);
    }

    /** Blocks until the window is closed and any session has ended. It must not be called on the FX thread. */
    public void awaitClosing() {
        closed.join();
    }

    private HBox topBar(SegmentedButtons<String> steps) {
        MenuItem open = new MenuItem("Open another\u2026");
        open.setOnAction(event -> Dialogs.open(steps.root(), "Tragus databases", state.folder(), "db")
                .ifPresent(this::useDatabase));
        MenuItem create = new MenuItem("Begin a new one\u2026");
        create.setOnAction(event -> Dialogs.save(
                        steps.root(), "Tragus databases", state.folder().resolve("new.db"), "db")
                .ifPresent(this::useDatabase));
        MenuItem show = new MenuItem("Show its folder");
        show.setOnAction(event -> state.status.attempt(() -> DesktopPrograms.open(state.folder())));
        MenuButton data = Widgets.styled(new MenuButton("", null, open, create, show), "data");
        Runnable offerRecent = () -> {
            data.getItems().setAll(open, create, show);
            List<MenuItem> recent = state.recentDatabases.stream()
                    .skip(1)
                    .map(Path::of)
                    .filter(Files::isRegularFile)
                    .map(this::recentDatabase)
                    .toList();
            if (!recent.isEmpty()) {
                data.getItems().add(new SeparatorMenuItem());
                data.getItems().addAll(recent);
            }
        };
        offerRecent.run();
        state.recentDatabases.subscribe(offerRecent);
        data.setMnemonicParsing(false);
        data.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        state.revision.subscribe(revision -> data.setText("Data: " + UserPath.brief(state.database())));
        CheckBox blind = new CheckBox("Blind");
        blind.setTooltip(new Tooltip("Hides conditions, tracks and results from the experimenter"));
        blind.setMinWidth(Region.USE_PREF_SIZE);
        blind.selectedProperty().bindBidirectional(state.blind);
        Button tune = Widgets.button("Tune HRTFs\u2026", () -> state.status.attempt(this::tune));
        Stream.of(data, tune).forEach(node -> node.disableProperty().bind(state.boothInUse));
        return Widgets.styled(Widgets.row(steps.root(), Widgets.spacer(), blind, tune, data), "top-bar");
    }

    private MenuItem recentDatabase(Path file) {
        MenuItem item = new MenuItem(UserPath.brief(file));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> useDatabase(file));
        return item;
    }

    private void useDatabase(Path file) {
        results.forgetFilters();
        state.useDatabase(file);
    }

    private void tune() {
        Path file = TuningDraft.defaultFile(state.settings, List.of());
        TuningSession opened = new TuningSession(
                TuningDraft.open(file, List.of()),
                new TuneWindow.Setup(
                        TuningSession.DEFAULT_LEVEL_DBFS,
                        Optional.empty(),
                        file,
                        state.folder().resolve("tuned.sofa")),
                state.devices(),
                state.rig());
        tuning = true;
        state.runWithDevices(() -> opened.run(state.status), failure -> {
            tuning = false;
            failure.ifPresent(state.status::warn);
        });
    }

    private boolean mayClose() {
        if (!state.boothInUse.get() || tuning) {
            return true;
        }
        boolean sure = Dialogs.confirm(
                state.status.root(),
                "A session is running. Every answer so far is stored, and it can be continued.",
                "Stop and close");
        if (sure) {
            session.stop();
        }
        return sure;
    }
}
