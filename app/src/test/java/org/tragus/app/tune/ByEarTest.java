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
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Screenless;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.testing.Drafts;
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

/** Tuning and judging, from the command through the window to the export. */
class ByEarTest {
    private final Screenless screen = new Screenless();
    private final FxRobot robot = screen.robot;

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void open() throws TimeoutException {
        Screenless.start();
        lab = new Lab(folder);
    }

    private CompletableFuture<Tragus.Result> launch(String title, String command) throws TimeoutException {
        CompletableFuture<Tragus.Result> result =
                Screenless.elsewhere(() -> new Tragus(folder).run((command + " --audio none").split(" ", -1)));
        screen.enter(title);
        return result;
    }

    private void close(CompletableFuture<Tragus.Result> program) throws Exception {
        Window window = robot.targetWindow();
        robot.interact(() -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(program.get().status()).as(program.get().err()).isZero();
    }

    private void slide(String id, double value) throws TimeoutException {
        Slider slider = (Slider) screen.node(id);
        robot.interact(() -> slider.setValue(value));
    }

    private void awaitHeard(String player) throws TimeoutException {
        Node button = screen.node(player);
        Screenless.await(() -> button.getPseudoClassStates().contains(PseudoClass.getPseudoClass("heard")));
    }

    private void rateScreen(int sounds, int scales) throws TimeoutException {
        for (int sound = 0; sound < sounds; sound++) {
            assertThat(screen.node("Confirm").isDisabled()).isTrue();
            screen.click(String.valueOf(sound + 1));
            awaitHeard(String.valueOf(sound + 1));
            assertThat(robot.lookup(".ratings .slider").queryAllAs(Slider.class))
                    .filteredOn(slider -> !slider.isDisabled())
                    .hasSize(scales);
            for (int scale = 0; scale < scales; scale++) {
                robot.type(sound == 0 ? KeyCode.END : KeyCode.HOME, KeyCode.TAB);
            }
        }
        screen.click("Confirm");
    }

    @Test
    void aSetIsTunedKeptOverAClosingSavedRatedAndExported() throws Exception {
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

        CompletableFuture<Tragus.Result> rating = launch(
                "How do they sound?",
                "run hrtf-rating --subject S01 --db ./tragus.db --set hrtfs=[" + folder.resolve("sets")
                        + ",builtin:kemar]");
        screen.click("Continue");
        rateScreen(2, 2);
        assertThat(screen.shows("mine") || screen.shows("kemar")).isFalse();
        close(rating);
        Tragus.Result ratings = lab.ok("export ratings");
        assertThat(ratings.column("hrtf")).containsExactlyInAnyOrder("mine", "mine", "kemar", "kemar");
        assertThat(ratings.column("rating")).containsExactly("100", "100", "0", "0");
        assertThat(ratings.column("rating_scale"))
                .containsExactly("localization", "overall", "localization", "overall");
    }

    @Test
    void eachDirectionKeepsItsOwnTreatmentAndItsListIsAProtocolsOwnLines() throws Exception {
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
    void aLevelNearTheCeilingAndADamagedDraftAreRefused() throws IOException {
        lab.write("draft.json", "{\"version\": 1, \"hrtfs\": [");

        assertThat(new Tragus(folder).run("tune", "--level", "-20").err())
                .contains("ceiling of -15 dBFS", "--level -25");
        assertThat(new Tragus(folder).run("tune", "--draft", "./draft.json").err())
                .contains("draft.json: this tuning cannot be read");
        assertThat(folder.resolve("draft.json")).content().endsWith("[");
    }

    @Test
    void aSubjectConsentsFillsInAdjustsRatesAndCompares() throws Exception {
        lab.write(
                "p.yaml",
                Drafts.edit(Drafts.JUDGED, "trials: 2", "trials: 1", "[-6 dB, 0 dB, -12 dB]", "[-6 dB, 0 dB]"));
        CompletableFuture<Tragus.Result> session =
                launch("judged", "run ./p.yaml --subject S01 --seed 4 --db ./tragus.db");
        screen.click("I agree").click(".short");
        robot.write("17");
        screen.click("Continue").see("Please give a number");
        assertThat(screen.shows("Please answer this")).isTrue();
        robot.eraseText(2).write("34,5");
        screen.click("Left").click(".long");
        robot.write("=p");
        screen.click("Continue").see("The next part");
        screen.click("Continue")
                .click("\u00ab")
                .click("\u203a")
                .click("Confirm")
                .click("Continue");
        awaitHeard("Reference");
        rateScreen(4, 1);
        screen.click("Continue");
        assertThat(screen.node("Choose A").isDisabled()).isTrue();
        awaitHeard("A");
        screen.click("B").click("Choose B").see("The next part");
        close(session);

        Tragus.Result trials = lab.ok("export trials");
        assertThat(lab.ok("export forms").column("answer")).containsExactly("agreed", "34.5", "Left", "'=p");
        assertThat(Double.parseDouble(trials.column("response").get(2))
                        - Double.parseDouble(trials.column("value").get(2)))
                .isCloseTo(-0.9, within(1e-9));
        assertThat(lab.ok("export thresholds").column("threshold"))
                .containsExactly(trials.column("response").get(2));
        assertThat(trials.column("options").get(4))
                .endsWith("; " + trials.column("response").get(4));
        assertThat(lab.ok("export comparisons").column("winner")).containsExactly("1", "0");
        assertThat(lab.ok("replay --verify").out()).contains("all 5 trials match");
    }

    @Test
    void theReportAndTheAnalysisScreenOutAGuessingListener() throws IOException {
        lab.write("p.yaml", Drafts.JUDGED);
        Stream.of("A", "B", "C").forEach(id -> lab.ok("run ./p.yaml --subject " + id + " --listener psychometric"));
        lab.ok("run ./p.yaml --subject D --seed 2 --listener random");
        lab.ok("merge ./tragus.db --db ./all.db");

        Tragus.Result means = lab.ok("analyze ratings --db ./all.db");
        assertThat(means.column("n")).containsExactly("3", "3", "3", "3", "0", "0", "0", "0");
        assertThat(Double.parseDouble(means.column("mean").get(0)))
                .isCloseTo(
                        lab.ok("export ratings")
                                .out()
                                .lines()
                                .filter(line -> line.matches("[ABC],.*,far,.*"))
                                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[10]))
                                .average()
                                .orElseThrow(),
                        within(1e-6));
        assertThat(lab.ok("report").out())
                .contains(
                        "Post-screening leaves out D",
                        "left out nobody",
                        "Paired comparisons: pairs",
                        "Thresholds: adjust");
        lab.ok("subjects remove A --yes");
        assertThat(lab.ok("export forms").column("subject")).doesNotContain("A").contains("B");
    }
}
