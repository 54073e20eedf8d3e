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
import org.tragus.app.widget.SegmentedButtons;
import org.tragus.app.widget.StatusBar;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.ErrorMessages;
import org.tragus.protocols.session.Head;
import org.tragus.protocols.session.tracking.HeadSensor;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.toolbox.tune.Tuning;
import org.tragus.stimuli.toolbox.tune.TuningRenderer;

/** The tuning window. It must be created on the FX thread. */
public final class TuneWindow {
    /**
     * The window's playback level, headphone filter and files.
     *
     * @param draft the file that is rewritten at every change
     * @param sofa the name that is offered for saving
     */
    public record Setup(double levelDbfs, Optional<Hrir> headphones, Path draft, Path sofa) {}

    private final Stage stage = new Stage();
    private final StatusBar status = new StatusBar(ErrorMessages::message);
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final TuningViewModel model;
    private final TuningPlayer player;

    public TuneWindow(Tuning tuning, TuningInputs inputs, Setup setup, Booth booth) {
        model = new TuningViewModel(tuning, inputs);
        EqualizerPane equalizer = new EqualizerPane(model);
        SavePane saving = new SavePane(model, status, setup.sofa());
        player = new TuningPlayer(
                booth,
                used -> new TuningRenderer(used.programme(), used.sets(), setup.headphones(), setup.levelDbfs()),
                status,
                equalizer.plot()::show);
        VBox side = new SourcePane(model, status).root();
        booth.head().ifPresent(head -> side.getChildren().add(tracker(head)));
        ScrollPane scrolledSide = Widgets.scrollPane(side);
        scrolledSide.setMinWidth(Region.USE_PREF_SIZE);
        HBox middle = Widgets.styled(
                new HBox(
                        scrolledSide,
                        Widgets.growing(Widgets.column(Widgets.growing(equalizer.root()), saving.root()))),
                "page");
        Scene scene = Widgets.scene(new BorderPane(middle, toolbar(), null, status.root(), null), 1200, 740);
        bindKeys(scene, saving);
        model.subscribe(() -> player.update(model));
        status.say(
                Files.exists(setup.draft())
                        ? "The tuning is as it was left. Reset starts afresh."
                        : "Turn the volume down, then press Play.");
        model.subscribe(() -> status.attempt(() -> TuningDraft.of(
                        List.copyOf(model.inputs().sets().keySet()),
                        model.inputs().sound(),
                        model.tuning())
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

    /** Blocks until the window is closed and playback has stopped. It must not be called on the FX thread. */
    public void awaitClosing() {
        closed.join();
        player.close();
    }

    private HBox toolbar() {
        Button play = Widgets.styled(
                Widgets.button("Play", () -> player.setPlaying(!player.playing()), "accent"), "transport");
        Widgets.poll(play, () -> play.setText(player.playing() ? "Stop" : "Play"));
        ComboBox<String> sound = Widgets.styled(
                Widgets.comboBox("Sound", Words.all(BuiltInSound.class), name -> name.replaceFirst(".*[/\\\\]", "")),
                "narrow");
        Consumer<String> load =
                name -> status.run("Reading", progress -> model.inputs().withSound(name, status), model::setInputs);
        sound.setOnAction(event -> {
            if (!sound.getValue().equals(model.inputs().sound())) {
                load.accept(sound.getValue());
            }
        });
        Button open = Widgets.button(
                "Music\u2026",
                () -> Dialogs.open(sound, "Sound files", Path.of(""), "wav", "flac", "aif", "aiff")
                        .map(Path::toString)
                        .ifPresent(load));
        SegmentedButtons<TuningRenderer.Version> versions = new SegmentedButtons<>(
                List.of(TuningRenderer.Version.values()),
                version -> switch (version) {
                    case TUNED -> "1  Tuned";
                    case UNTOUCHED -> "2  Untouched";
                    case UNPROCESSED -> "3  Unprocessed";
                },
                model::selectVersion);
        Button undo = Widgets.button("Undo", model::undo);
        Button redo = Widgets.button("Redo", model::redo);
        model.subscribe(() -> {
            if (!sound.getItems().contains(model.inputs().sound())) {
                sound.getItems().add(model.inputs().sound());
            }
            sound.setValue(model.inputs().sound());
            versions.select(model.wish().version());
            undo.setDisable(!model.history().canUndo());
            redo.setDisable(!model.history().canRedo());
        });
        return Widgets.styled(
                Widgets.row(
                        play,
                        sound,
                        open,
                        Widgets.spacer(),
                        versions.root(),
                        Widgets.spacer(),
                        undo,
                        redo,
                        Widgets.button("Reset", () -> model.editTuning("", Tuning::untouched))),
                "top-bar");
    }

    private VBox tracker(Head head) {
        HeadSensor sensor = head.sensor().orElseThrow();
        return Widgets.card(
                "Head tracker",
                Widgets.row(
                        new HeadView(() -> Optional.of(head.pose()).filter(pose -> sensor.live())).root(),
                        Widgets.spacer(),
                        Widgets.button("Centre", sensor::centre)));
    }

    private void bindKeys(Scene scene, SavePane saving) {
        Widgets.shortcut(scene, KeyCode.Z, model::undo);
        Widgets.shortcut(scene, KeyCode.Y, model::redo);
        Widgets.shortcut(scene, KeyCode.S, saving::save);

        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!(scene.getFocusOwner() instanceof TextField)) {
                switch (event.getCode()) {
                    case DIGIT1, NUMPAD1 -> model.selectVersion(TuningRenderer.Version.TUNED);
                    case DIGIT2, NUMPAD2 -> model.selectVersion(TuningRenderer.Version.UNTOUCHED);
                    case DIGIT3, NUMPAD3 -> model.selectVersion(TuningRenderer.Version.UNPROCESSED);
                    case P -> player.setPlaying(!player.playing());
                    case ESCAPE -> player.setPlaying(false);
                    default -> {}
                }
            }
        });
    }
}
