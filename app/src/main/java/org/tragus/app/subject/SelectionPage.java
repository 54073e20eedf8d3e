package org.tragus.app.subject;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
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
import org.jspecify.annotations.Nullable;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.Response;
import org.tragus.protocols.task.Task;

/** Numbered options to play and to choose among. It lets the subject go on once all are heard and enough chosen. */
final class SelectionPage implements Page {
    private static final PseudoClass HEARD = PseudoClass.getPseudoClass("heard");

    /** What the subject asks for next. */
    sealed interface Wish {
        record Play(int option) implements Wish {}

        record Done(Response chosen) implements Wish {}
    }

    private final VBox root;
    private final TilePane lights;
    private final List<Button> players = new ArrayList<>();
    private final List<ToggleButton> choosers = new ArrayList<>();
    private final Set<Integer> heard = new HashSet<>();
    private final Label tally = Controls.label("", "hint");
    private final Button done;
    private final int choose;
    private @Nullable Consumer<Wish> taker;

    SelectionPage(Task.Selection task, int options, Wording wording) {
        choose = task.choose();
        lights = Controls.lights(task.prompt().lights());
        TilePane grid = Controls.styled(new TilePane(), "options");
        for (int i = 0; i < options; i++) {
            Wish play = new Wish.Play(i);
            Button player = Controls.button(wording.of(Wording.Phrase.PLAY) + " " + (i + 1), "play", () -> wish(play));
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
                wording.of(Wording.Phrase.CONTINUE), "primary", () -> wish(new Wish.Done(new Response(chosen()))));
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
    public void light(int interval) {
        Controls.lightOnly(lights.getChildren(), interval);
    }

    @Override
    public void press(KeyCode key) {
        if (key == KeyCode.ENTER) {
            done.fire();
        }
    }

    /** Takes one wish. Until this is called again, the buttons that play or confirm do nothing. */
    void await(Consumer<Wish> next) {
        taker = next;
        light(-1);
        Controls.lightOnly(players, -1);
        refresh();
    }

    private void wish(Wish wish) {
        Consumer<Wish> waiting = taker;
        if (waiting == null) {
            return;
        }
        taker = null;
        if (wish instanceof Wish.Play play) {
            heard.add(play.option());
            players.get(play.option()).pseudoClassStateChanged(HEARD, true);
            Controls.lightOnly(players, play.option());
        }
        refresh();
        waiting.accept(wish);
    }

    private List<Integer> chosen() {
        return IntStream.range(0, choosers.size())
                .filter(i -> choosers.get(i).isSelected())
                .boxed()
                .toList();
    }

    private void refresh() {
        int count = chosen().size();
        for (int i = 0; i < choosers.size(); i++) {
            choosers.get(i).setDisable(!choosers.get(i).isSelected() && (count == choose || !heard.contains(i)));
        }
        tally.setText(count + " / " + choose);
        done.setDisable(taker == null || count != choose || heard.size() < players.size());
    }
}
