package org.tragus.app.subject.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.choice.ChoiceFormat;

/** A question, a light for each interval, and answers that stay locked until the sound has been heard. */
final class ChoicePage extends TrialPage<Integer> {
    private static final PseudoClass GIVEN = PseudoClass.getPseudoClass("given");
    private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");

    private final VBox root;

    /** Whether the answers run from Right to Left, and are therefore shown in reverse, each on its own side. */
    private final boolean reversed;

    private final List<Button> answers = new ArrayList<>();
    private final Label feedback = Controls.styled(new Label(), "feedback");

    ChoicePage(ChoiceFormat format, PageContext context) {
        super(format, context);
        List<VBox> buttonsWithKeys = new ArrayList<>();
        for (String text : format.answers()) {
            int index = answers.size();
            Button button = Controls.button(text, "answer", () -> give(index));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setDisable(true);
            answers.add(button);
            String digit = String.valueOf(index + 1);
            buttonsWithKeys.add(Controls.styled(
                    new VBox(button, Controls.label(text.equals(digit) ? "" : digit, "hint")), "keyed"));
        }
        List<String> words = format.answers();
        reversed = isSide(words.get(0), wording, Wording.Phrase.RIGHT)
                && isSide(words.get(words.size() - 1), wording, Wording.Phrase.LEFT);
        if (reversed) {
            Collections.reverse(buttonsWithKeys);
        }
        root = Controls.styled(
                new VBox(
                        Controls.label(context.prompt().question(), "question"),
                        lights,
                        Controls.row(buttonsWithKeys),
                        transport,
                        feedback),
                "page");
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    public void press(KeyCode key) {
        super.press(key);
        int index = switch (key) {
            case LEFT, KP_LEFT -> reversed ? answers.size() - 1 : 0;
            case RIGHT, KP_RIGHT -> reversed ? 0 : answers.size() - 1;
            case DOWN, KP_DOWN -> answers.size() == 3 ? 1 : -1;
            default -> Controls.digit(key) - 1;
        };
        if (index >= 0 && index < answers.size()) {
            answers.get(index).fire();
        }
    }

    @Override
    void refresh() {
        answers.forEach(button -> button.setDisable(!state().answerable()));
    }

    @Override
    public void showFeedback(boolean correct) {
        feedback.setText(wording.of(correct ? Wording.Phrase.CORRECT : Wording.Phrase.WRONG));
        feedback.pseudoClassStateChanged(RIGHT, correct);
    }

    private static boolean isSide(String answer, Wording wording, Wording.Phrase side) {
        return answer.equalsIgnoreCase(side.name()) || answer.equalsIgnoreCase(wording.of(side));
    }

    private void give(int index) {
        answers.get(index).pseudoClassStateChanged(GIVEN, true);
        answer(index);
    }
}
