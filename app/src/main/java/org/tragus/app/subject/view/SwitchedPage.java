package org.tragus.app.subject.view;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.ResponseFormat;

/** A page whose sound loops, and changes from one clip to another as the subject wishes. */
abstract class SwitchedPage<R> extends TrialPage<R> {
    private static final PseudoClass HEARD = PseudoClass.getPseudoClass("heard");

    /** Asks the subject to hear every sound, until they have. */
    final Label reminder = Controls.label(" ", "hint");

    private final IntConsumer switchTo;
    private final String hearAll;
    private Optional<List<Integer>> unheard = Optional.empty();
    private int clip;

    SwitchedPage(ResponseFormat<R> format, PageContext context) {
        super(format, context);
        switchTo = context.actions().switchTo();
        hearAll = wording.of(Wording.Phrase.HEAR_ALL);
        clip = context.question().firstClip();
    }

    @Override
    final int clip() {
        return clip;
    }

    @Override
    final boolean mayStop() {
        return unheard.isPresent();
    }

    @Override
    public final void showUnheard(List<Integer> clips) {
        unheard = Optional.of(clips);
        show(state());
    }

    final boolean isHeard(int index) {
        return unheard.filter(clips -> !clips.contains(index)).isPresent();
    }

    final boolean mayAnswer() {
        return state().answerable() && unheard.filter(List::isEmpty).isPresent();
    }

    /** Changes to a clip, and starts the sound if it was stopped. */
    final void select(int next) {
        if (!answered()) {
            clip = next;
            switchTo.accept(next);
            play(next);
            refresh();
        }
    }

    /** Marks the buttons of the clips, in their order, as sounding or heard. */
    final void mark(List<Button> playButtons) {
        Controls.lightOnly(playButtons, state().sounding() ? clip : -1);
        IntStream.range(0, playButtons.size())
                .forEach(i -> playButtons.get(i).pseudoClassStateChanged(HEARD, isHeard(i)));
        reminder.setText(unheard.filter(List::isEmpty).isPresent() ? " " : hearAll);
    }
}
