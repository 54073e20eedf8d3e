package org.tragus.app.subject;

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
import org.tragus.protocols.session.Response;
import org.tragus.protocols.task.Task;

/** Numbered options to play and to choose among. It lets the subject go on once all are heard and enough chosen. */
final class SelectionPage extends TrialPage {
    private static final PseudoClass HEARD = PseudoClass.getPseudoClass("heard");

    private final VBox root;
    private final List<Button> players = new ArrayList<>();
    private final List<ToggleButton> choosers = new ArrayList<>();
    private final Set<Integer> heard = new HashSet<>();
    private final Label tally = Controls.label("", "hint");
    private final Button done;
    private final int choose;
    private int playing = -1;

    SelectionPage(Task.Selection task, int options, Wording wording, Signals signals) {
        super(task, wording, signals);
        choose = task.choose();
        TilePane grid = Controls.styled(new TilePane(), "options");
        for (int i = 0; i < options; i++) {
            int option = i;
            Button player =
                    Controls.button(wording.of(Wording.Phrase.PLAY) + " " + (i + 1), "play", () -> listen(option));
            player.setFocusTraversable(true);
            ToggleButton chooser = new ToggleButton(wording.of(Wording.Phrase.CHOOSE));
            chooser.setMnemonicParsing(false);
            chooser.setOnAction(event -> refresh());
            players.add(player);
            choosers.add(chooser);
            grid.getChildren().add(Controls.styled(new HBox(player, chooser), "option"));
            HBox.setHgrow(player, Priority.ALWAYS);
        }
        done = Controls.button(
                wording.of(Wording.Phrase.CONTINUE), "primary", () -> answer(new Response.Picked(chosen())));
        done.setFocusTraversable(true);
        root = Controls.styled(
                new VBox(Controls.label(task.prompt().question(), "question"), lights, grid, tally, done),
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
        for (int i = 0; i < choosers.size(); i++) {
            choosers.get(i).setDisable(!choosers.get(i).isSelected() && (count == choose || !heard.contains(i)));
        }
        Controls.lightOnly(players, state().sounding() ? playing : -1);
        tally.setText(count + " / " + choose);
        done.setDisable(!state().answerable() || count != choose || heard.size() < players.size());
    }

    private void listen(int option) {
        if (!state().sounding()) {
            playing = option;
            heard.add(option);
            players.get(option).pseudoClassStateChanged(HEARD, true);
            play(option);
        }
    }

    private List<Integer> chosen() {
        return IntStream.range(0, choosers.size())
                .filter(i -> choosers.get(i).isSelected())
                .boxed()
                .toList();
    }
}
