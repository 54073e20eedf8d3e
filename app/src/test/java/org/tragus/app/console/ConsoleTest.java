package org.tragus.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.Circle;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Screenless;
import org.tragus.app.testing.Tragus;
import org.tragus.hardware.testing.SimulatedBoard;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Database;

/** A researcher's way through the console, without a command. */
class ConsoleTest {
    private static final String STUDY = Drafts.edit(Drafts.SMALL, "[30, 330]", "[30]", "trials: 4", "trials: 3");

    private final Screenless screen = new Screenless();
    private final FxRobot robot = screen.robot;

    @TempDir
    Path folder;

    private Lab lab;
    private @Nullable CompletableFuture<Tragus.Result> program;

    private void open(String... more) throws Exception {
        Screenless.start();
        lab = new Lab(folder);
        lab.write("study.yaml", STUDY);
        String[] command = Stream.concat(
                        Stream.of("console", "./study.yaml", "--db", "./tragus.db", "--audio", "none"), Stream.of(more))
                .toArray(String[]::new);
        program = Screenless.elsewhere(() -> new Tragus(folder).run(command));
        screen.enter("Tragus");
    }

    @AfterEach
    void close() throws Exception {
        if (program == null) {
            return;
        }
        robot.interact(() -> List.copyOf(Window.getWindows()).forEach(window -> {
            if (window instanceof Stage stage
                    && String.valueOf(stage.getTitle()).matches("Tragus|small")) {
                window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
            }
        }));
        assertThat(program.get(30, TimeUnit.SECONDS).status())
                .as(program.get().err())
                .isZero();
    }

    private void awaitText(String id, String words) throws TimeoutException {
        TextInputControl area = (TextInputControl) screen.node(id);
        Screenless.await(() -> area.getText().contains(words));
    }

    private void type(String id, String text) throws TimeoutException {
        screen.click(id);
        robot.push(KeyCode.CONTROL, KeyCode.A).write(text).type(KeyCode.ENTER);
    }

    private void answer(int count) throws TimeoutException {
        screen.enter("small");
        screen.click("Continue");
        for (int i = 0; i < count; i++) {
            screen.click("Front");
        }
        screen.enter("Tragus");
    }

    @Test
    void aFileIsCheckedAgainWhenItIsSavedOrAParameterIsSetAndCanBeHeard() throws Exception {
        open();
        awaitText("#plan", "Total: 1 run, 3 trials");
        lab.write("study.yaml", Drafts.edit(STUDY, "60 ms", "60"));
        awaitText("#plan", "study.yaml:9:37: \"60\" needs a unit of time");
        assertThat(screen.node("Both").isDisabled()).isTrue();

        lab.write("study.yaml", Drafts.SMALL);
        awaitText("#plan", "Total: 2 runs, 8 trials");
        type("#hrtf", "builtin:sphere");
        awaitText("#plan", "hrtf = builtin:sphere");
        screen.click("Both").see("Played jnd: azimuth 30");
        type("#value", "0");
        screen.click("Target").see("delta lies between 1 us and 600 us");
    }

    @Test
    void aSubjectIsAddedRunPausedStoppedContinuedAndExported() throws Exception {
        open();
        robot.push(KeyCode.CONTROL, KeyCode.DIGIT2);
        type("#new-subject", "S01");
        screen.see("not begun");
        robot.interact(() -> robot.lookup("#hrtf").queryAllAs(TextField.class).stream()
                .skip(1)
                .forEach(Node::requestFocus));
        robot.write("builtin:sphere").type(KeyCode.ENTER);
        screen.click("4  Session").click("Start");
        answer(1);
        screen.see("jnd: azimuth 30");
        assertThat(robot.lookup((Node node) -> node instanceof Circle).<Node>queryAll())
                .anyMatch(dot -> dot.getStyleClass().contains(screen.shows("(correct)") ? "correct" : "wrong"));
        screen.click("Blind").click(".toggle-button.verb");
        assertThat(screen.node(".chart").getParent().isVisible()).isFalse();

        screen.enter("small");
        screen.click("Front").see("Paused. Your answers");
        robot.type(KeyCode.SPACE);
        assertThat(screen.shows("Paused. Your answers")).isTrue();
        screen.enter("Tragus");
        assertThat(((Label) screen.node("#trials")).getText()).isEqualTo("2");
        screen.click("Blind").click(".danger").click("Stop now").see("Session 1 is unfinished after 2 trials.");

        screen.click("Continue");
        answer(1);
        screen.enter("small");
        screen.click("Close").enter("Tragus");
        awaitText("#messages", "Finished: 3 trials");
        screen.click("5  Results").see("1 row.");
        screen.click("Export").see("Wrote " + folder.resolve("thresholds-per-subject.xlsx"));
        screen.click("Report").see("Wrote " + folder.resolve("report.html"));

        assertThat(screen.node(".image-view")).isNotNull();
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("1 subject took part", "a rigid sphere");
        assertThat(Sheet.read(folder.resolve("thresholds-per-subject.xlsx"), List.of("subject", "mean"))
                        .lines()
                        .get(0)
                        .cells())
                .startsWith("S01", "small", "jnd", "30");
        assertThat(lab.ok("export trials").column("response")).containsExactly("Front", "Front", "Front");
        assertThat(folder.resolve("tragus.db-backups").toFile().list()).hasSize(2);
    }

    private void enrol(String table) throws IOException {
        lab = new Lab(folder);
        lab.write("s.csv", table);
        lab.ok("subjects import ./s.csv");
    }

    @Test
    void aValueOnTheStudyPageDoesNotReplaceTheSubjectsOwnUnasked() throws Exception {
        enrol("id,hrtf\nS02,builtin:sphere\n");
        open();
        awaitText("#plan", "Total: 1 run");
        type("#hrtf", "builtin:kemar");
        screen.click("2  Subject").click("S02").click("4  Session").see("S02 has their own hrtf");
        screen.see("hrtf = builtin:sphere");
        screen.click("Start").click("Use S02's own");
        answer(1);
        screen.click(".danger").click("Stop now").see("Session 1 is unfinished after 1 trial.");
        try (Database database = Database.open(folder.resolve("tragus.db"))) {
            assertThat(database.sessions().get(0).provenance().parameters()).containsEntry("hrtf", "builtin:sphere");
        }

        lab.write("study.yaml", Drafts.edit(STUDY, "60 ms", "70 ms"));
        screen.click("Continue as begun");
        answer(1);
        screen.click(".danger").click("Stop now").see("Session 1 is unfinished after 2 trials.");
    }

    @Test
    void parametersAreRememberedAcrossARestart() throws Exception {
        open();
        awaitText("#plan", "Total: 1 run");
        type("#hrtf", "builtin:sphere");
        close();
        open();
        awaitText("#plan", "hrtf = builtin:sphere");
    }

    @Test
    void aSessionIsAnnotatedAndExcludedAndItsSubjectRenamed() throws Exception {
        enrol("id,age\nS01,30\n");
        lab.write("p.yaml", STUDY);
        lab.ok("run ./p.yaml --subject S01 --listener random");
        open();
        screen.click("2  Subject");
        type("#new-subject", "s1");
        screen.click("This is S01").click("Note\u2026");
        type("#note", "a cold");
        screen.see("Note: a cold");
        screen.click("Exclude\u2026");
        type("#reason", "noise");
        screen.see("Excluded: noise");
        screen.click("Rename\u2026");
        type("#new-id", "P7");
        screen.see("S01 is now P7");
        assertThat(lab.ok("sessions list").out()).contains("1,P7,small", "finished,3,noise,,a cold");
    }

    @Test
    void aTrackerIsConnectedShownAndCentred() throws Exception {
        try (SimulatedBoard board = new SimulatedBoard()) {
            open("--tracker", board.port());
            screen.click("3  Booth").see("Nothing above -15 dBFS");
            screen.click("Connect").see("Connected: Tragus format");
            board.yaw(8);
            screen.see("yaw 8\u00b0");
            screen.click("Centre").see("yaw 0\u00b0");
        }
    }
}
