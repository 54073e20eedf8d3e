package org.tragus.app.subject;

import static javafx.scene.input.KeyCode.DIGIT1;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.DIGIT4;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.LEFT;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import org.tragus.app.testing.Screenless;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Question;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.testing.Drafts;

/** Each page is answered without the mouse. The forced choice's keys are in {@link WindowResponderTest}. */
class KeyboardOnlyTest {
    private static final Protocol JUDGED = Drafts.parse(Drafts.JUDGED);

    private final Screenless screen = new Screenless();
    private WindowResponder window;

    @BeforeAll
    static void startWithoutADisplay() throws TimeoutException {
        Screenless.start();
    }

    @BeforeEach
    void open() throws TimeoutException {
        window = new WindowResponder("Keys", new Wording(Map.of()), WindowPlacement.DEFAULT, false, Optional.empty());
        screen.enter("Keys");
    }

    @AfterEach
    void close() {
        window.close();
    }

    private static Task task(String block) {
        return JUDGED.blocks().stream()
                .filter(found -> found.name().equals(block))
                .findFirst()
                .orElseThrow()
                .task();
    }

    /** Shows a page on which every clip has been heard, and which is still sounding if it loops. */
    private void show(Task task, int clips, int firstClip) {
        window.announce(new Question(task, clips, firstClip, false, 0));
        if (task.playback().isSwitched()) {
            window.wantedClip(firstClip, List.of());
        }
        window.keepPlaying(-1, true);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private String answerAfter(KeyCode... keys) throws Exception {
        screen.robot.type(keys);
        return ((Answer) nextAction().get(10, TimeUnit.SECONDS)).response().code();
    }

    private CompletableFuture<SubjectAction> nextAction() {
        return Screenless.elsewhere(() -> window.act(null, null, true));
    }

    @Test
    void consentIsGivenOnlyAfterTabbingToAButton() throws Exception {
        show(task("consent"), 0, 0);
        assertThat(answerAfter(SPACE, ENTER, TAB, TAB, SPACE)).isEqualTo("1");
    }

    @Test
    void aFormIsFilledIn() throws Exception {
        show(task("about"), 0, 0);
        screen.robot.write("34").type(TAB, SPACE, RIGHT, TAB).write("p");
        assertThat(answerAfter(TAB, SPACE)).isEqualTo("filled 34 Right p");
    }

    @Test
    void aKnobIsTurned() throws Exception {
        show(task("adjust"), 201, 50);
        assertThat(answerAfter(UP, RIGHT, RIGHT, LEFT, ENTER)).isEqualTo("61");
    }

    @Test
    void soundsAreRated() throws Exception {
        show(task("rate"), 3, 2);
        assertThat(answerAfter(DIGIT1, END, LEFT, DIGIT4, DIGIT2, HOME, RIGHT, ENTER))
                .isEqualTo("rated 98 2");
    }

    @Test
    void oneOfAPairIsPreferred() throws Exception {
        show(task("pairs"), 2, 0);
        assertThat(answerAfter(RIGHT, ENTER)).isEqualTo("1");
    }

    @Test
    void aDialIsPointed() throws Exception {
        show(task("after"), 1, 0);
        assertThat(answerAfter(ENTER, LEFT, ENTER)).matches("at \\d+ 0");
    }

    @Test
    void optionsAreSelected() throws Exception {
        show(Drafts.parse(Drafts.CHAINED).blocks().get(0).task(), 2, 0);
        for (int option = 0; option < 2; option++) {
            CompletableFuture<SubjectAction> action = nextAction();
            Node play = screen.node("Play " + (option + 1));
            for (int tabs = 0; tabs < 5 && !play.isFocused(); tabs++) {
                screen.robot.type(TAB);
            }
            WaitForAsyncUtils.waitForFxEvents();
            screen.robot.type(SPACE);
            assertThat(action.get(10, TimeUnit.SECONDS)).isEqualTo(new SubjectAction.Play(option));
            screen.robot.type(TAB, SPACE);
        }
        CompletableFuture<SubjectAction> action = nextAction();
        Node done = screen.node("Continue");
        Screenless.await(() -> !done.isDisabled());
        screen.robot.type(ENTER);
        assertThat(((Answer) action.get(10, TimeUnit.SECONDS)).response().code())
                .isEqualTo("0 1");
    }
}
