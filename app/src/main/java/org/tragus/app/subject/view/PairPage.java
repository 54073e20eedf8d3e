package org.tragus.app.subject.view;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.pair.PreferenceFormat;

/** Two sounds to switch between. Once both are heard, either can be chosen. */
final class PairPage extends SwitchedPage<Integer> {
    private final List<Button> playButtons = new ArrayList<>();
    private final List<Button> chooseButtons = new ArrayList<>();
    private final VBox root;

    PairPage(PreferenceFormat format, PageContext context) {
        super(format, context);
        List<VBox> sides = new ArrayList<>();
        for (String name : List.of("A", "B")) {
            int side = sides.size();
            playButtons.add(Controls.styled(Controls.button(name, "player", () -> select(side)), "side"));
            chooseButtons.add(
                    Controls.button(wording.of(Wording.Phrase.CHOOSE) + " " + name, "answer", () -> answer(side)));
            sides.add(Controls.styled(new VBox(playButtons.get(side), chooseButtons.get(side)), "page"));
        }
        root = Controls.styled(
                new VBox(
                        Controls.label(context.prompt().question(), "question"),
                        Controls.row(sides),
                        transport,
                        reminder),
                "page",
                "pair");
        refresh();
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    public void press(KeyCode key) {
        super.press(key);
        if (key == KeyCode.LEFT || key == KeyCode.A || Controls.digit(key) == 1) {
            select(0);
        } else if (key == KeyCode.RIGHT || key == KeyCode.B || Controls.digit(key) == 2) {
            select(1);
        } else if (key == KeyCode.ENTER) {
            chooseButtons.get(clip()).fire();
        }
    }

    @Override
    void refresh() {
        mark(playButtons);
        chooseButtons.forEach(chooser -> chooser.setDisable(!mayAnswer()));
    }
}
