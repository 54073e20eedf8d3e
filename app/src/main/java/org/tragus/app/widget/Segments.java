package org.tragus.app.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Buttons in a row, of which exactly one is pressed. */
public final class Segments<T> {
    private final HBox root = new HBox();
    private final ToggleGroup group = new ToggleGroup();
    private final Function<T, String> words;
    private final Consumer<T> chosen;
    private List<T> items = List.of();

    public Segments(List<T> items, Function<T, String> words, Consumer<T> chosen) {
        this.words = words;
        this.chosen = chosen;
        group.selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null && group.getToggles().contains(before)) {
                before.setSelected(true);
            }
        });
        offer(items);
    }

    public HBox root() {
        return root;
    }

    public void offer(List<T> others) {
        if (others.equals(items)) {
            return;
        }
        items = others;
        group.getToggles().clear();
        root.getChildren().clear();
        for (T item : items) {
            int index = root.getChildren().size();
            ToggleButton button = new ToggleButton(words.apply(item));
            if (items.size() > 1) {
                Widgets.styled(
                        button, index == 0 ? "left-pill" : index == items.size() - 1 ? "right-pill" : "center-pill");
            }
            button.setMnemonicParsing(false);
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setToggleGroup(group);
            // The arrow keys move the selection within a group without an action.
            button.selectedProperty().addListener((property, was, is) -> {
                if (is) {
                    chosen.accept(item);
                }
            });
            root.getChildren().add(button);
        }
    }

    public void select(T item) {
        if (items.contains(item)) {
            group.getToggles().get(items.indexOf(item)).setSelected(true);
        }
    }
}
