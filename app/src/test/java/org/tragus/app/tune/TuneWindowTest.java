package org.tragus.app.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Slider;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.tragus.app.testing.Screenless;
import org.tragus.app.testing.Tragus;
import org.tragus.hardware.testing.SimulatedBoard;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Database;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.spectral.FrequencyScale;
import org.tragus.stimuli.modify.spectral.MagnitudeSmoothing;
import org.tragus.stimuli.modify.window.Truncate;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Probe;

class TuneWindowTest {
    private final Screenless screen = new Screenless();
    private final FxRobot robot = screen.robot;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws TimeoutException {
        Screenless.start();
    }

    private CompletableFuture<Tragus.Result> launch(String title, String command) throws TimeoutException {
        CompletableFuture<Tragus.Result> result =
                Screenless.elsewhere(() -> new Tragus(folder).run((command + " --audio none").split(" ", -1)));
        screen.enter(title);
        return result;
    }

    private void close(CompletableFuture<Tragus.Result> program) throws Exception {
        screen.close(((Stage) robot.targetWindow()).getTitle());
        assertThat(program.get().status()).as(program.get().err()).isZero();
    }

    private void slide(String id, double value) throws TimeoutException {
        Slider slider = (Slider) screen.node(id);
        robot.interact(() -> slider.setValue(value));
    }

    @Test
    void aTuningIsSavedAsItWasLeftInAnEarlierWindow() throws Exception {
        CompletableFuture<Tragus.Result> tuning = launch("Tragus: tuning", "tune builtin:kemar builtin:sphere");
        screen.click("Play").click("Add band").click("Minimum phase");
        slide("#gain", 9);
        slide("#itd-scale", 1.5);
        screen.click("Undo");
        close(tuning);

        tuning = launch("Tragus: tuning", "tune -o ./sets/mine.sofa");
        screen.see("as it was left");
        screen.click("Save").see("Saved");
        close(tuning);
        String list = Files.readString(folder.resolve("sets/mine.modify.yaml"));
        assertThat(list)
                .endsWith(
                        "hrtf: 'builtin:kemar'\nmodify:\n  - minimum-phase\n  - equalizer: {frequency: 1000 Hz, gain: 9 dB, q: 1}\n");
        Direction left = new Direction(60, 0);
        Hrir saved = HrtfSource.open(folder.resolve("sets/mine.sofa").toString(), 0)
                .hrtf()
                .at(left);
        assertThat(Probe.levelDb(saved.left().taps(), 1000, 44_100)
                        - Probe.levelDb(Hrtfs.kemar().at(left).left().taps(), 1000, 44_100))
                .isCloseTo(9, within(0.1));
        assertThat(saved.itdSeconds()).isCloseTo(Hrtfs.kemar().at(left).itdSeconds(), within(3e-6));
    }

    @Test
    void theSavedListGivesEachDirectionItsOwnModifications() throws Exception {
        CompletableFuture<Tragus.Result> tuning = launch("Tragus: tuning", "tune --layout stereo -o ./two.sofa");
        screen.click("Change all directions together")
                .click("R")
                .click("Add band")
                .click("High shelf");
        Map.of("#gain", -3.3, "#smoothing", 0.2, "#length", Math.log(4), "#itd-scale", 0.9, "#freq-scale", 1.1)
                .forEach((id, value) -> robot.interact(
                        () -> robot.lookup(id).queryAs(Slider.class).setValue(value)));
        screen.click("Save").see("Saved");
        close(tuning);

        Protocol protocol = Drafts.parse("format: 1\nname: p\nblocks:\n- name: b\n  task: {type: pointing}\n"
                + (Files.readString(folder.resolve("two.modify.yaml")) + "  sound: {type: pink-noise, duration: 50 ms}")
                        .indent(2));
        List<Stimulus> stimuli = protocol.blocks().get(0).preview().stream()
                .map(condition -> condition.stimuli().of(Role.TARGET, 0))
                .toList();
        assertThat(stimuli.get(0).modifications()).isEmpty();
        assertThat(stimuli.get(1).direction()).isEqualTo(new Direction(330, 0));
        assertThat(stimuli.get(1).modifications())
                .containsExactly(
                        new FrequencyScale(1.1),
                        new MagnitudeSmoothing(0.2),
                        new ItdScale(0.9),
                        new Equalizer(Equalizer.Shape.HIGH_SHELF, 1000, -3.3, 0.71),
                        new Truncate(0.004, 0.0005));
    }

    @Test
    void aLevelNearTheCeilingIsRefused() {
        assertThat(new Tragus(folder).run("tune", "--level", "-20").err())
                .contains("ceiling of -15 dBFS", "--level -25");
    }

    @Test
    void aDamagedDraftIsLeftAsItIs() throws IOException {
        Files.writeString(folder.resolve("draft.json"), "{\"version\": 1, \"hrtfs\": [");
        assertThat(new Tragus(folder).run("tune", "--draft", "./draft.json").err())
                .contains("draft.json: this tuning cannot be read");
        assertThat(folder.resolve("draft.json")).content().endsWith("[");
    }

    @Test
    void savingNeverReplacesADatabase() throws Exception {
        Path database = folder.resolve("results.sofa");
        Database.create(database).close();
        byte[] before = Files.readAllBytes(database);
        CompletableFuture<Tragus.Result> tuning = launch("Tragus: tuning", "tune builtin:sphere -o ./results.sofa");
        screen.click("Save").click("Replace").see("is a database, and is never replaced");
        screen.enter("Tragus: tuning");
        close(tuning);
        assertThat(database).hasBinaryContent(before);
    }

    @Test
    void aTrackersPoseIsShownFromItsCentre() throws Exception {
        try (SimulatedBoard board = new SimulatedBoard()) {
            CompletableFuture<Tragus.Result> tuning =
                    launch("Tragus: tuning", "tune builtin:sphere --tracker " + board.port());
            screen.click("Play");
            board.yaw(8);
            screen.see("yaw 8\u00b0");
            robot.interact(() -> robot.lookup("Centre").queryButton().fire());
            screen.see("yaw 0\u00b0");
            close(tuning);
        }
    }
}
