package org.tragus.app.subject.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.selection.SelectionFormat;

/** Numbered options to play and to choose among. It lets the subject go on once all are heard and enough chosen. */
final class SelectionPage extends TrialPage<List<Integer>> {
    private static final PseudoClass HEARD = PseudoClass.getPseudoClass("heard");

    private final VBox root;
    private final List<Button> playButtons = new ArrayList<>();
    private final List<ToggleButton> chooseButtons = new ArrayList<>();
    private final Set<Integer> heard = new HashSet<>();
    private final Label tally = Controls.label("", "hint");
    private final Button done;
    private final int choose;
    private int playing = -1;

    SelectionPage(SelectionFormat format, PageContext context) {
        super(format, context);
        choose = format.count();
        TilePane grid = Controls.styled(new TilePane(), "options");
        for (int i = 0; i < context.question().clips(); i++) {
            int option = i;
            Button player =
                    Controls.button(wording.of(Wording.Phrase.PLAY) + " " + (i + 1), "play", () -> listen(option));
            player.setFocusTraversable(true);
            ToggleButton chooser = new ToggleButton(wording.of(Wording.Phrase.CHOOSE));
            chooser.setMnemonicParsing(false);
            chooser.setOnAction(event -> refresh());
            playButtons.add(player);
            chooseButtons.add(chooser);
            grid.getChildren().add(Controls.styled(new HBox(player, chooser), "option"));
            HBox.setHgrow(player, Priority.ALWAYS);
        }
        done = Controls.button(wording.of(Wording.Phrase.CONTINUE), "primary", () -> answer(chosen()));
        done.setFocusTraversable(true);
        root = Controls.styled(
                new VBox(Controls.label(context.prompt().question(), "question"), lights, grid, tally, done),
                "page",
                "selection");
        refresh();
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    public void press(KeyCode key) {
        if (key == KeyCode.ENTER) {
            done.fire();
        }
    }

    @Override
    void refresh() {
        int count = chosen().size();
        for (int i = 0; i < chooseButtons.size(); i++) {
            chooseButtons
                    .get(i)
                    .setDisable(!chooseButtons.get(i).isSelected() && (count == choose || !heard.contains(i)));
        }
        Controls.lightOnly(playButtons, state().sounding() ? playing : -1);
        tally.setText(count + " / " + choose);
        done.setDisable(!state().answerable() || count != choose || heard.size() < playButtons.size());
    }

    private void listen(int option) {
        if (!state().sounding()) {
            playing = option;
            heard.add(option);
            playButtons.get(option).pseudoClassStateChanged(HEARD, true);
            play(option);
        }
    }

    private List<Integer> chosen() {
        return IntStream.range(0, chooseButtons.size())
                .filter(i -> chooseButtons.get(i).isSelected())
                .boxed()
                .toList();
    }
}
