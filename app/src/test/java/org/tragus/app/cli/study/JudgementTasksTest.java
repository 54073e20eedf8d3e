package org.tragus.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Screenless;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;

/** The tasks without a right answer, from the command through the subject's window to the export. */
class JudgementTasksTest {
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
        screen.close(((Stage) robot.targetWindow()).getTitle());
        assertThat(program.get().status()).as(program.get().err()).isZero();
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
    void hrtfSetsAreRatedWithoutTheirNames() throws Exception {
        Files.createDirectory(folder.resolve("sets"));
        lab.ok("hrtf modify builtin:kemar --modify ild-offset=1dB -o ./sets/mine.sofa");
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
    void theAnswersOfEveryJudgementTaskReachTheExports() throws Exception {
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
    void postScreeningLeavesOutAGuessingListener() throws IOException {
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
    }

    @Test
    void removalErasesASubjectsForms() throws Exception {
        lab.write("p.yaml", Drafts.JUDGED);
        Stream.of("A", "B").forEach(id -> lab.ok("run ./p.yaml --subject " + id + " --listener psychometric"));
        lab.ok("subjects remove A --yes");
        assertThat(lab.ok("export forms").column("subject")).doesNotContain("A").contains("B");
    }
}
