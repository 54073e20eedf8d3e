package org.tragus.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.Circle;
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

/** Works the console's pages as an experimenter would. */
class ConsoleTest {
    private static final String STUDY = Drafts.edit(Drafts.SMALL, "[30, 330]", "[30]", "trials: 4", "trials: 3");

    private final Screenless screen = new Screenless();
    private final FxRobot robot = screen.robot;

    @TempDir
    Path folder;

    private Lab lab;
    private String study = STUDY;
    private @Nullable CompletableFuture<Tragus.Result> program;

    private void open(String... more) throws Exception {
        Screenless.start();
        lab = new Lab(folder);
        lab.write("study.yaml", study);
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
        screen.close("Tragus", "small");
        assertThat(program.get(30, TimeUnit.SECONDS).status())
                .as(program.get().err())
                .isZero();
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
    void aFileIsCheckedAgainWhenItIsSaved() throws Exception {
        open();
        screen.awaitText("#plan", "Total: 1 run, 3 trials");
        lab.write("study.yaml", Drafts.edit(STUDY, "60 ms", "60"));
        screen.awaitText("#plan", "study.yaml:9:37: \"60\" needs a unit of time");
        assertThat(screen.node("Both").isDisabled()).isTrue();

        lab.write("study.yaml", Drafts.SMALL);
        screen.awaitText("#plan", "Total: 2 runs, 8 trials");
    }

    @Test
    void aStudyIsCheckedAgainWhenAParameterIsSet() throws Exception {
        open();
        screen.awaitText("#plan", "Total: 1 run");
        screen.fillIn("#hrtf", "builtin:sphere");
        screen.awaitText("#plan", "hrtf = builtin:sphere");
    }

    @Test
    void aConditionCanBeHeard() throws Exception {
        open();
        screen.awaitText("#plan", "Total: 1 run");
        screen.click("Both").see("Played jnd: azimuth 30");
    }

    @Test
    void aValueOutsideTheVariablesRangeIsNotPlayed() throws Exception {
        open();
        screen.awaitText("#plan", "Total: 1 run");
        screen.fillIn("#value", "0");
        screen.click("Target").see("delta lies between 1 us and 600 us");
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
        screen.awaitText("#plan", "Total: 1 run");
        screen.fillIn("#hrtf", "builtin:kemar");
        screen.click("2  Subject").click("S02").click("4  Session").see("S02 has their own hrtf");
        screen.see("hrtf = builtin:sphere");
        screen.click("Start").click("Use S02's own");
        answer(1);
        screen.click(".danger").click("Stop now").see("Session 1 is unfinished after 1 trial.");
        try (Database database = Database.open(folder.resolve("tragus.db"))) {
            assertThat(database.sessions().get(0).provenance().parameters()).containsEntry("hrtf", "builtin:sphere");
        }
    }

    @Test
    void aSessionContinuesAsBegunAfterItsFileHasChanged() throws Exception {
        start();
        answer(1);
        stopAfter("1 trial");
        lab.write("study.yaml", Drafts.edit(STUDY, "60 ms", "70 ms"));
        screen.click("Continue as begun");
        answer(1);
        screen.click(".danger").click("Stop now").see("Session 1 is unfinished after 2 trials.");
    }

    @Test
    void parametersAreRememberedAcrossARestart() throws Exception {
        open();
        screen.awaitText("#plan", "Total: 1 run");
        screen.fillIn("#hrtf", "builtin:sphere");
        close();
        open();
        screen.awaitText("#plan", "hrtf = builtin:sphere");
    }

    @Test
    void theBoothPageShowsATrackersPoseFromItsCentre() throws Exception {
        try (SimulatedBoard board = new SimulatedBoard()) {
            open("--tracker", board.port());
            screen.click("3  Booth").see("Nothing above -15 dBFS");
            screen.click("Connect").see("Connected: Tragus format");
            board.yaw(8);
            screen.see("yaw 8\u00b0");
            screen.click("Centre").see("yaw 0\u00b0");
        }
    }

    private void start(String... flags) throws Exception {
        enrol("id,age\nS01,30\n");
        open(flags);
        screen.click("2  Subject").click("S01").click("4  Session").click("Start");
    }

    private void stopAfter(String trials) throws TimeoutException {
        screen.click(".danger").click("Stop now").see("Session 1 is unfinished after " + trials + ".");
    }

    private void openWithASession() throws Exception {
        enrol("id,age\nS01,30\n");
        lab.write("p.yaml", STUDY);
        lab.ok("run ./p.yaml --subject S01 --listener random");
        open();
    }

    /** Presses Tab until the control has the focus. */
    private void tabTo(String query) throws TimeoutException {
        Node control = screen.node(query);
        Screenless.await(() -> !control.isDisabled());
        for (int presses = 0; presses < 30 && !control.isFocused(); presses++) {
            robot.type(KeyCode.TAB);
        }
        assertThat(control.isFocused()).as("Tab reaches " + query).isTrue();
    }

    @Test
    void aNewSubjectsAttributeIsStored() throws Exception {
        open();
        screen.click("2  Subject").fillIn("#new-subject", "S01");
        screen.see("not begun");
        robot.interact(() -> robot.lookup("#hrtf").queryAllAs(TextField.class).stream()
                .skip(1)
                .forEach(Node::requestFocus));
        robot.write("builtin:sphere").type(KeyCode.ENTER);
        screen.see("hrtf = builtin:sphere");
        assertThat(lab.ok("subjects list").column("hrtf")).containsExactly("builtin:sphere");
    }

    @Test
    void aNearlyEqualIdCanBeTakenForTheKnownSubject() throws Exception {
        openWithASession();
        screen.click("2  Subject").fillIn("#new-subject", "s1");
        screen.click("This is S01").see("1. small (simulated)");
        assertThat(lab.ok("subjects list").column("subject")).containsExactly("S01");
    }

    @Test
    void aNoteIsAddedToASession() throws Exception {
        openWithASession();
        screen.click("2  Subject").click("S01");
        screen.click("Note\u2026").fillIn("#note", "a cold");
        screen.see("Note: a cold");
        assertThat(lab.ok("sessions list").column("notes")).containsExactly("a cold");
    }

    @Test
    void aSessionIsExcludedWithItsReason() throws Exception {
        openWithASession();
        screen.click("2  Subject").click("S01");
        screen.click("Exclude\u2026").fillIn("#reason", "noise");
        screen.see("Excluded: noise");
        assertThat(lab.ok("sessions list").out()).contains("finished,3,noise,");
    }

    @Test
    void aSubjectIsRenamed() throws Exception {
        openWithASession();
        screen.click("2  Subject").click("S01");
        screen.click("Rename\u2026").fillIn("#new-id", "P7");
        screen.see("S01 is now P7");
        assertThat(lab.ok("sessions list").out()).contains("1,P7,small");
    }

    @Test
    void theTrackShowsEachAnswerUnlessTheConsoleIsBlind() throws Exception {
        start();
        answer(1);
        screen.see("jnd: azimuth 30");
        assertThat(robot.lookup((Node node) -> node instanceof Circle).<Node>queryAll())
                .anyMatch(dot -> dot.getStyleClass().contains(screen.shows("(correct)") ? "correct" : "wrong"));
        screen.click("Blind");
        assertThat(screen.node(".chart").getParent().isVisible()).isFalse();
        stopAfter("1 trial");
    }

    @Test
    void theSubjectCannotEndTheExperimentersPause() throws Exception {
        start();
        answer(1);
        screen.click(".toggle-button.verb").enter("small");
        screen.click("Front").see("Paused. Your answers");
        robot.type(KeyCode.SPACE);
        assertThat(screen.shows("Paused. Your answers")).isTrue();
        screen.enter("Tragus");
        assertThat(screen.text("#trials")).isEqualTo("2");
        stopAfter("2 trials");
    }

    @Test
    void aStoppedSessionContinuesToItsEnd() throws Exception {
        start();
        answer(2);
        stopAfter("2 trials");
        screen.click("Continue");
        answer(1);
        screen.enter("small");
        screen.click("Close").enter("Tragus");
        screen.awaitText("#messages", "Finished: 3 trials");
        assertThat(lab.ok("export trials").column("response")).containsExactly("Front", "Front", "Front");
        assertThat(folder.resolve("tragus.db-backups").toFile().list()).hasSize(2);
    }

    @Test
    void theTimeLeftBeginsAtThePlansEstimate() throws Exception {
        study = Drafts.edit(STUDY, "trials: 3", "trials: 600");
        long minutes = Math.round(Drafts.parse(study).expectedSeconds() / 60);
        start();
        Screenless.await(() -> robot.lookup("#trials").queryLabeled().getText().equals("0"));
        assertThat(minutes).isGreaterThan(5);
        assertThat(screen.text("#time-left")).isEqualTo(minutes + " min");
        screen.enter("Tragus");
        stopAfter("0 trials");
    }

    @Test
    void theSessionPageShowsTheSubjectsHeadPose() throws Exception {
        study = Drafts.edit(Drafts.POINTING, "name: pointing", "name: small");
        try (SimulatedBoard board = new SimulatedBoard()) {
            start("--tracker", board.port());
            screen.see("yaw 0\u00b0");
            board.yaw(8);
            screen.see("yaw 8\u00b0");
            screen.enter("Tragus");
            stopAfter("0 trials");
        }
    }

    @Test
    void theShownTableIsExported() throws Exception {
        openWithASession();
        screen.click("5  Results").see("1 row.");
        screen.click("Export").see("Wrote " + folder.resolve("thresholds-per-subject.xlsx"));
        assertThat(Sheet.read(folder.resolve("thresholds-per-subject.xlsx"), List.of("subject", "mean"))
                        .lines()
                        .get(0)
                        .cells())
                .startsWith("S01", "small", "jnd", "30");
    }

    @Test
    void theReportIsWrittenBesideItsFigures() throws Exception {
        enrol("id,hrtf\nS01,builtin:sphere\n");
        lab.write("p.yaml", STUDY);
        lab.ok("run ./p.yaml --subject S01 --listener random");
        open();
        screen.click("5  Results").see("1 row.");
        screen.click("Report").see("Wrote " + folder.resolve("report.html"));
        assertThat(screen.node(".image-view")).isNotNull();
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("a rigid sphere");
    }

    @Test
    void anExportNeverReplacesADatabase() throws Exception {
        openWithASession();
        Path database = Files.copy(folder.resolve("tragus.db"), folder.resolve("thresholds-per-subject.xlsx"));
        byte[] before = Files.readAllBytes(database);
        screen.click("5  Results").see("1 row.");
        screen.click("Export").click("Replace").see("is a database, and is never replaced");
        assertThat(database).hasBinaryContent(before);
    }

    @Test
    void aWholeStudyRunsByKeyboardAlone() throws Exception {
        open();
        robot.push(KeyCode.CONTROL, KeyCode.DIGIT2);
        tabTo("#new-subject");
        robot.write("S01").type(KeyCode.ENTER);
        screen.see("not begun");
        robot.push(KeyCode.CONTROL, KeyCode.DIGIT4);
        tabTo("Start");
        robot.type(KeyCode.SPACE);
        screen.enter("small");
        screen.node("Continue");
        robot.type(KeyCode.SPACE);
        for (int trial = 1; trial <= 3; trial++) {
            Screenless.await(() -> robot.lookup("Front")
                    .tryQuery()
                    .filter(button -> !button.isDisabled())
                    .isPresent());
            robot.type(KeyCode.LEFT);
            String stored = String.valueOf(trial);
            Screenless.await(
                    () -> robot.lookup("#trials").queryLabeled().getText().equals(stored));
        }
        screen.node("Close");
        robot.type(KeyCode.ENTER);
        screen.enter("Tragus");
        robot.push(KeyCode.CONTROL, KeyCode.DIGIT5);
        screen.see("1 row.");
        tabTo("Report");
        robot.type(KeyCode.SPACE);
        screen.see("Wrote " + folder.resolve("report.html"));
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("1 subject took part");
        robot.push(KeyCode.CONTROL, KeyCode.Q);
        assertThat(program).succeedsWithin(30, TimeUnit.SECONDS);
    }

    @Test
    void debugNamesTheDeviceLog() throws Exception {
        open("--debug");
        screen.close("Tragus");
        assertThat(requireNonNull(program).get().err())
                .contains(folder.resolve("settings/devices.log").toString());
    }
}
