package org.tragus.app.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;
import org.tragus.app.testing.Screenless;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.Session;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Question;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.pointing.Pointer;
import org.tragus.protocols.task.pointing.PointingFormat;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Words;

class WindowResponderTest {
    private static final Question QUESTION = new Question(direction("Vorn, \u5074_\u9762"), 1, 0, false, 0.25);
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final Screenless screen = new Screenless();
    private final FxRobot robot = screen.robot;
    private WindowResponder window;

    @BeforeAll
    static void startWithoutADisplay() throws TimeoutException {
        Screenless.start();
    }

    @BeforeEach
    void open() {
        window = new WindowResponder(
                "H\u00f6rtest",
                new Wording(Map.of(Wording.Phrase.CONTINUE, "Weiter", Wording.Phrase.WRONG, "Falsch")),
                WindowPlacement.DEFAULT,
                true,
                Optional.empty());
        robot.targetWindow("H\u00f6rtest");
        robot.interact(() -> robot.targetWindow().requestFocus());
    }

    @AfterEach
    void close() {
        window.close();
    }

    private static Task direction(String answers) {
        return Drafts.parse(Drafts.edit(Drafts.SMALL, "Front, Side", answers))
                .blocks()
                .get(0)
                .task();
    }

    private Node node(String query) throws TimeoutException {
        return screen.node(query);
    }

    private static CompletableFuture<Void> sessionDoes(Runnable step) {
        return CompletableFuture.runAsync(step, task -> new Thread(task).start());
    }

    private CompletableFuture<Answer> unlock() throws TimeoutException {
        CompletableFuture<Answer> answer =
                Screenless.elsewhere(window.headphoneCheckAnswers().orElseThrow());
        Node first = node("Vorn");
        Screenless.await(() -> !first.isDisabled());
        return answer;
    }

    private List<Boolean> lit() {
        WaitForAsyncUtils.waitForFxEvents();
        return robot.lookup(".lights").queryParent().getChildrenUnmodifiable().stream()
                .map(light -> light.getPseudoClassStates().contains(LIT))
                .toList();
    }

    @Test
    void lightsFollowTheSound() throws Exception {
        window.announce(QUESTION);
        window.keepPlaying(1, false);
        assertThat(lit()).containsExactly(false, true);
        assertThat(unlock()).isNotDone();
        assertThat(lit()).containsExactly(false, false);
    }

    @Test
    void answersStayLockedUntilTheSoundEnds() throws Exception {
        window.announce(QUESTION);
        window.keepPlaying(1, false);
        robot.clickOn(node("Vorn")).type(KeyCode.DIGIT1);
        CompletableFuture<Answer> answer = unlock();
        assertThat(answer).isNotDone();
        robot.clickOn(node("\u5074_\u9762"));
        assertThat(answer.get().response()).isEqualTo(Response.of(1));
    }

    @Test
    void feedbackIsInTheProtocolsWords() throws Exception {
        window.announce(QUESTION);
        window.feedback(false);
        assertThat(node("Falsch").isVisible()).isTrue();
    }

    @Test
    void theBarShowsTheSessionsProgress() throws Exception {
        window.announce(QUESTION);
        assertThat(((ProgressBar) node(".progress-bar")).getProgress()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource({"DIGIT1,0", "NUMPAD2,1", "LEFT,0", "RIGHT,1"})
    void onlyAnAnswersOwnKeysGiveIt(KeyCode key, int expected) throws Exception {
        window.announce(QUESTION);
        CompletableFuture<Answer> answer = unlock();
        robot.type(KeyCode.SPACE, KeyCode.ENTER, KeyCode.DIGIT3);
        assertThat(answer).isNotDone();
        robot.type(key);
        assertThat(answer.get().response()).isEqualTo(Response.of(expected));
    }

    @Test
    void aKeyHeldDownDuringTheSoundDoesNotAnswer() throws Exception {
        Runnable repeat = () -> robot.targetWindow()
                .getScene()
                .getRoot()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.LEFT, false, false, false, false));
        window.announce(QUESTION);
        robot.interact(repeat);
        CompletableFuture<Answer> answer = unlock();
        robot.interact(repeat).type(KeyCode.RIGHT);
        assertThat(answer.get().response()).isEqualTo(Response.of(1));
    }

    @Test
    void theAnswerLeftTakesTheLeftSideAlthoughItIsWrittenLast() throws Exception {
        window.announce(new Question(direction("Right, Left"), 1, 0, false, 0));
        CompletableFuture<Answer> answer =
                Screenless.elsewhere(window.headphoneCheckAnswers().orElseThrow());
        Node left = node("Left");
        Screenless.await(() -> !left.isDisabled());
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(left.localToScene(0, 0).getX())
                .isLessThan(node("Right").localToScene(0, 0).getX());
        robot.type(KeyCode.LEFT);
        assertThat(answer.get().response()).isEqualTo(Response.of(1));
    }

    @Test
    void aPauseHoldsBackTheNextSound() throws Exception {
        window.announce(QUESTION);
        robot.clickOn(node("Pause"));
        CompletableFuture<Void> next = sessionDoes(() -> window.announce(QUESTION));
        node("Paused. Your answers are saved.");
        assertThat(next).isNotDone();
        robot.clickOn(node("Weiter"));
        next.get();
        assertThat(node("Pause").isVisible()).isTrue();
    }

    @Test
    void aBreakCannotBeCutShort() throws Exception {
        CompletableFuture<Void> rest = sessionDoes(() -> window.read("Ruhe", 3));
        Node button = node("Weiter");
        robot.type(KeyCode.SPACE);
        assertThat(rest).isNotDone();
        Screenless.await(() -> !button.isDisabled());
        assertThat(((Label) node(".countdown")).getText()).isEqualTo("0:00");
        robot.type(KeyCode.ENTER);
        rest.get();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void escapeOrClosingStopsTheSession(boolean escape) throws Exception {
        window.announce(QUESTION);
        CompletableFuture<Answer> answer = unlock();
        Window stage = robot.targetWindow();
        if (escape) {
            robot.type(KeyCode.ESCAPE);
        } else {
            robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        }
        assertThatThrownBy(answer::get).hasCauseInstanceOf(SessionStoppedException.class);
        assertThatThrownBy(() -> window.keepPlaying(0, false)).isInstanceOf(SessionStoppedException.class);
    }

    @Test
    void aSelectionShowsNoLevel() throws Exception {
        window.announce(
                new Question(Drafts.parse(Drafts.CHAINED).blocks().get(0).task(), 5, 0, false, 0));
        node("Play 5");
        assertThat(robot.lookup((Node node) -> node instanceof Labeled).queryAllAs(Labeled.class))
                .noneMatch(label -> label.getText().matches(".*[1-5]0.*"));
    }

    @Test
    void aSelectionEndsOnlyWhenEveryOptionWasHeard() throws Exception {
        Trial trial = new Session(Drafts.parse(Drafts.CHAINED), 1, 0).next().orElseThrow();
        List<Integer> played = new CopyOnWriteArrayList<>();
        window.announce(new Question(trial.task(), 5, 0, false, 0));
        CompletableFuture<Answer> answer = Screenless.elsewhere(() -> {
            SubjectAction act = act();
            for (; act instanceof SubjectAction.Play play; act = act()) {
                played.add(play.clip());
            }
            return (Answer) act;
        });
        Node done = node("Weiter");
        for (int option = 1; option <= 5; option++) {
            assertThat(done.isDisabled()).isTrue();
            Node play = node("Play " + option);
            robot.clickOn(play);
            int count = option;
            Screenless.await(
                    () -> played.size() == count && !play.getPseudoClassStates().contains(LIT));
            robot.clickOn(play.getParent().lookup(".toggle-button"));
        }
        robot.clickOn(done);
        assertThat(played).containsExactly(0, 1, 2, 3, 4);
        assertThat(answer.get().response()).isEqualTo(new Response("0 1"));
    }

    private SubjectAction act() {
        return window.act(null, null, true);
    }

    private void announcePointing(Pointer pointer) {
        Task task = Drafts.parse(Drafts.edit(
                        Drafts.POINTING,
                        "loop: 50 ms",
                        "loop: 1 s, question: Wo, feedback: true, pointer: " + Words.of(pointer)))
                .blocks()
                .get(0)
                .task();
        window.announce(new Question(task, 1, 0, pointer == Pointer.HEAD, 0));
        window.keepPlaying(0, true);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private Direction pointed() {
        assertThat(window.keepPlaying(0, true)).isFalse();
        return PointingFormat.directionIn(((Answer) act()).response()).orElseThrow();
    }

    @Test
    void twoDialsGiveTheDirectionOnceBothAreTouched() throws Exception {
        announcePointing(Pointer.SPHERE);
        robot.moveTo(node(".top-view")).moveBy(-100, -100).clickOn();
        assertThat(node("Confirm").isDisabled()).isTrue();
        robot.moveTo(node(".side-view"))
                .moveBy(-3.5 * 22 + 100, 100 * Math.tan(Math.toRadians(30)))
                .clickOn()
                .type(KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(pointed().vector().degreesTo(new Direction(44, -30).vector()))
                .isLessThan(1.5);
    }

    @Test
    void feedbackShowsWhereTheSoundWas() throws Exception {
        announcePointing(Pointer.SPHERE);
        window.feedback(Direction.AHEAD);
        assertThat(node("The sound was here").isVisible()).isTrue();
    }

    @Test
    void aStoppedLoopCanBePlayedAgain() throws Exception {
        announcePointing(Pointer.TYPED);
        robot.clickOn(node("Stop"));
        assertThat(window.keepPlaying(0, true)).isFalse();
        CompletableFuture<SubjectAction> next = Screenless.elsewhere(this::act);
        robot.clickOn(node("Play"));
        assertThat(next.get()).isEqualTo(new SubjectAction.Play(0));
        assertThat(window.keepPlaying(0, true)).isTrue();
    }

    @Test
    void anAngleCanBeTyped() throws Exception {
        announcePointing(Pointer.TYPED);
        robot.clickOn(node(".text-field")).write("-4x");
        assertThat(node("Confirm").isDisabled()).isTrue();
        robot.eraseText(1).write("0,5").type(KeyCode.ENTER);
        assertThat(pointed()).isEqualTo(new Direction(319.5, 0));
    }

    @Test
    void withoutATrackerTheMouseTurnsTheHeadThatPoints() throws Exception {
        announcePointing(Pointer.HEAD);
        robot.moveTo(node(".slider .thumb"))
                .press(MouseButton.PRIMARY)
                .moveBy(60, 0)
                .release(MouseButton.PRIMARY);
        double yaw = window.head().pose().yawDeg();
        robot.type(KeyCode.SPACE);
        assertThat(yaw).isBetween(-70.0, -30.0);
        assertThat(pointed().azimuthDeg()).isCloseTo(360 + yaw, within(1e-9));
    }
}
