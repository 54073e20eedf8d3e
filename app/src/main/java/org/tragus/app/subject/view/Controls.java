package org.tragus.app.subject.view;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;

/** Makes the window's controls, each with its class in subject.css. */
public final class Controls {
    static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private Controls() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** A label that wraps, and never cuts its text short. */
    public static Label label(String text, String style) {
        Label label = styled(new Label(text), style);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A button that never has the focus, so that the space bar cannot give an answer by accident. */
    public static Button button(String text, String style, Runnable action) {
        Button button = styled(new Button(text), style);
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    static TilePane row(List<? extends Node> items) {
        TilePane row = styled(new TilePane(), "row");
        row.getChildren().addAll(items);
        return row;
    }

    static TilePane lights(List<String> labels) {
        return styled(
                row(labels.stream()
                        .map(text -> styled(new Label(text), "light"))
                        .toList()),
                "lights");
    }

    static void lightOnly(List<? extends Node> nodes, int index) {
        for (int i = 0; i < nodes.size(); i++) {
            nodes.get(i).pseudoClassStateChanged(LIT, i == index);
        }
    }

    /** The digit of a key in the top row or on the keypad, or else -1. */
    static int digit(KeyCode key) {
        return key.isDigitKey() ? key.name().charAt(key.name().length() - 1) - '0' : -1;
    }
}
