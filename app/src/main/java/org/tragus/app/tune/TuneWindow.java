package org.tragus.app.tune;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.tragus.app.equipment.Booth;
import org.tragus.app.widget.Dialogs;
import org.tragus.app.widget.HeadView;
import org.tragus.app.widget.Segments;
import org.tragus.app.widget.StatusBar;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.ErrorMessages;
import org.tragus.protocols.session.Head;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.toolbox.tune.Tuning;
import org.tragus.stimuli.toolbox.tune.TuningRenderer;

/** The tuning window. Make it on the FX thread. */
public final class TuneWindow {
    /**
     * How it plays, and where it writes.
     *
     * @param draft the file that follows every change
     * @param sofa the name that is offered for saving
     */
    public record Setup(double levelDbfs, Optional<Hrir> headphones, Path draft, Path sofa) {}

    private final Stage stage = new Stage();
    private final StatusBar status = new StatusBar(ErrorMessages::message);
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final TuningViewModel desk;
    private final TuningPlayer player;

    public TuneWindow(Tuning tuning, TuningInputs material, Setup setup, Booth booth) {
        desk = new TuningViewModel(tuning, material);
        EqualizerPane equalizer = new EqualizerPane(desk);
        SavePane saving = new SavePane(desk, status, setup.sofa());
        player = new TuningPlayer(
                booth,
                used -> new TuningRenderer(used.programme(), used.sets(), setup.headphones(), setup.levelDbfs()),
                status,
                equalizer.plot()::show);
        VBox side = new SourcePane(desk, status).root();
        booth.head().ifPresent(head -> side.getChildren().add(tracker(head)));
        ScrollPane scrolledSide = Widgets.scrolled(side);
        scrolledSide.setMinWidth(Region.USE_PREF_SIZE);
        HBox middle = Widgets.styled(
                new HBox(scrolledSide, Widgets.grown(Widgets.column(Widgets.grown(equalizer.root()), saving.root()))),
                "page");
        Scene scene = Widgets.scene(new BorderPane(middle, toolbar(), null, status.root(), null), 1200, 740);
        keys(scene, saving);
        desk.follow(() -> player.want(desk));
        status.say(
                Files.exists(setup.draft())
                        ? "The tuning is as it was left. Reset starts afresh."
                        : "Turn the volume down, then press Play.");
        desk.follow(() -> status.attempt(() -> TuningDraft.of(
                        List.copyOf(desk.material().sets().keySet()),
                        desk.material().sound(),
                        desk.tuning())
                .write(setup.draft())));

        stage.setOnCloseRequest(event -> {
            if (status.busy()
                    && !Dialogs.confirm(side, "Work is still going on. The tuning itself is kept.", "Close")) {
                event.consume();
            }
        });
        stage.setOnHidden(event -> closed.complete(true));
        Widgets.open(stage, "Tragus: tuning", scene);
    }

    /** Returns once the window is closed and silent. Call it from another thread. */
    public void awaitClosing() {
        closed.join();
        player.close();
    }

    private HBox toolbar() {
        Button play = Widgets.styled(
                Widgets.button("Play", () -> player.setPlaying(!player.playing()), "accent"), "transport");
        Widgets.poll(play, () -> play.setText(player.playing() ? "Stop" : "Play"));
        ComboBox<String> sound = Widgets.styled(
                Widgets.choice("Sound", Words.all(BuiltInSound.class), name -> name.replaceFirst(".*[/\\\\]", "")),
                "narrow");
        Consumer<String> load =
                name -> status.run("Reading", progress -> desk.material().withSound(name, status), desk::use);
        sound.setOnAction(event -> {
            if (!sound.getValue().equals(desk.material().sound())) {
                load.accept(sound.getValue());
            }
        });
        Button open = Widgets.button(
                "Music\u2026",
                () -> Dialogs.open(sound, "Sound files", Path.of(""), "wav", "flac", "aif", "aiff")
                        .map(Path::toString)
                        .ifPresent(load));
        Segments<TuningRenderer.Version> versions = new Segments<>(
                List.of(TuningRenderer.Version.values()),
                version -> switch (version) {
                    case TUNED -> "1  Tuned";
                    case UNTOUCHED -> "2  Untouched";
                    case UNPROCESSED -> "3  Unprocessed";
                },
                desk::hear);
        Button undo = Widgets.button("Undo", desk::undo);
        Button redo = Widgets.button("Redo", desk::redo);
        desk.follow(() -> {
            if (!sound.getItems().contains(desk.material().sound())) {
                sound.getItems().add(desk.material().sound());
            }
            sound.setValue(desk.material().sound());
            versions.select(desk.wish().version());
            undo.setDisable(!desk.history().canUndo());
            redo.setDisable(!desk.history().canRedo());
        });
        return Widgets.styled(
                Widgets.row(
                        play,
                        sound,
                        open,
                        Widgets.spring(),
                        versions.root(),
                        Widgets.spring(),
                        undo,
                        redo,
                        Widgets.button("Reset", () -> desk.arrange("", Tuning::untouched))),
                "top-bar");
    }

    private VBox tracker(Head head) {
        Head.Sensor sensor = head.sensor().orElseThrow();
        return Widgets.card(
                "Head tracker",
                Widgets.row(
                        new HeadView(() -> Optional.of(head.pose()).filter(pose -> sensor.live())).root(),
                        Widgets.spring(),
                        Widgets.button("Centre", sensor::centre)));
    }

    private void keys(Scene scene, SavePane saving) {
        Widgets.shortcut(scene, KeyCode.Z, desk::undo);
        Widgets.shortcut(scene, KeyCode.Y, desk::redo);
        Widgets.shortcut(scene, KeyCode.S, saving::save);

        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!(scene.getFocusOwner() instanceof TextField)) {
                switch (event.getCode()) {
                    case DIGIT1, NUMPAD1 -> desk.hear(TuningRenderer.Version.TUNED);
                    case DIGIT2, NUMPAD2 -> desk.hear(TuningRenderer.Version.UNTOUCHED);
                    case DIGIT3, NUMPAD3 -> desk.hear(TuningRenderer.Version.UNPROCESSED);
                    case P -> player.setPlaying(!player.playing());
                    case ESCAPE -> player.setPlaying(false);
                    default -> {}
                }
            }
        });
    }
}
