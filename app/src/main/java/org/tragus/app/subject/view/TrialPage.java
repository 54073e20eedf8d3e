package org.tragus.app.subject.view;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.TilePane;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.ResponseFormat;
import org.tragus.stimuli.geometry.Direction;

/**
 * A page on which a trial is answered.
 *
 * @param <R> the answer, as the page's response format takes it
 */
public abstract class TrialPage<R> implements Page {
    /** What the subject may do now. {@code interval} is the index of the one that is sounding, or -1. */
    public record State(boolean sounding, int interval, boolean answerable, boolean mayPlay) {
        public static final State LOCKED = new State(true, -1, false, false);
    }

    final Wording wording;
    final TilePane lights;
    /** The button for Play and Stop, which is hidden when the task allows neither. */
    final Button transport;

    private final Playback playback;

    private final PageContext.Actions actions;
    private final ResponseFormat<R> format;
    private State state = State.LOCKED;
    private boolean answered;

    TrialPage(ResponseFormat<R> format, PageContext context) {
        this.format = format;
        wording = context.wording();
        actions = context.actions();
        playback = context.question().task().playback();
        lights = Controls.lights(context.prompt().lights());
        transport = Controls.button(
                wording.of(playback.loops() ? Wording.Phrase.STOP : Wording.Phrase.PLAY), "transport", () -> {});
        transport.setOnAction(event -> {
            if (state.sounding()) {
                actions.stop().run();
            } else {
                play(clip());
            }
        });
        transport.setDisable(true);
        transport.setVisible(playback.loops() || playback.replays() > 0);
        transport.setManaged(transport.isVisible());
    }

    /** Brings the page's own controls into line with {@link #state}. */
    abstract void refresh();

    /** Shows whether the answer was right. The page of a scored task that offers feedback overrides this. */
    public void showFeedback(boolean correct) {
        throw unsupported("whether an answer was right");
    }

    /** Shows where the sound was. The page of an unscored task that offers feedback overrides this. */
    public void showFeedback(Direction source) {
        throw unsupported("where a sound was");
    }

    /** Marks the clips that have still to be heard. A page on which the subject switches among sounds overrides this. */
    public void showUnheard(List<Integer> clips) {
        throw unsupported("switched playback");
    }

    private IllegalStateException unsupported(String what) {
        return new IllegalStateException(getClass().getSimpleName() + " cannot show " + what);
    }

    /** The clip that Play starts. */
    int clip() {
        return 0;
    }

    /** Whether a loop that is sounding may be stopped. */
    boolean mayStop() {
        return state.answerable();
    }

    final boolean answered() {
        return answered;
    }

    final State state() {
        return state;
    }

    /** Once the answer is given the page stays locked, whatever updates are still on their way. */
    public final void show(State next) {
        state = answered ? new State(false, -1, false, false) : next;
        Controls.lightOnly(lights.getChildren(), state.interval());
        transport.setText(wording.of(state.sounding() && playback.loops() ? Wording.Phrase.STOP : Wording.Phrase.PLAY));
        transport.setDisable(state.sounding() ? !(playback.loops() && mayStop()) : !state.mayPlay());
        refresh();
    }

    final void play(int clip) {
        if (!state.sounding() && state.mayPlay()) {
            show(State.LOCKED);
            actions.play().accept(clip);
        }
    }

    final void answer(R answer) {
        if (state.answerable()) {
            answered = true;
            show(state);
            actions.answer().accept(format.encode(answer));
        }
    }

    @Override
    public void press(KeyCode key) {
        if (key == KeyCode.SPACE && transport.isVisible()) {
            transport.fire();
        }
    }
}
