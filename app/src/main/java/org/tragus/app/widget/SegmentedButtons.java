package org.tragus.app.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A row of toggle buttons, of which exactly one is selected. */
public final class SegmentedButtons<T> {
    private final HBox root = new HBox();
    private final ToggleGroup group = new ToggleGroup();
    private final Function<T, String> labelOf;
    private final Consumer<T> onSelect;
    private List<T> items = List.of();

    public SegmentedButtons(List<T> items, Function<T, String> labelOf, Consumer<T> onSelect) {
        this.labelOf = labelOf;
        this.onSelect = onSelect;
        group.selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null && group.getToggles().contains(before)) {
                before.setSelected(true);
            }
        });
        setItems(items);
    }

    public HBox root() {
        return root;
    }

    public void setItems(List<T> newItems) {
        if (newItems.equals(items)) {
            return;
        }
        items = newItems;
        group.getToggles().clear();
        root.getChildren().clear();
        for (T item : items) {
            int index = root.getChildren().size();
            ToggleButton button = new ToggleButton(labelOf.apply(item));
            if (items.size() > 1) {
                Widgets.styled(
                        button, index == 0 ? "left-pill" : index == items.size() - 1 ? "right-pill" : "center-pill");
            }
            button.setMnemonicParsing(false);
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setToggleGroup(group);
            // The arrow keys change the selection without an action event, so this listens to the property.
            button.selectedProperty().addListener((property, was, is) -> {
                if (is) {
                    onSelect.accept(item);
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
