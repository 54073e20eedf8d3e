package org.tragus.app.widget;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Creates the controls of the experimenter's windows, each with its style class in look.css or in the theme. */
public final class Widgets {
    private Widgets() {}

    /**
     * Creates a themed scene that fits the screen. The theme is set for each scene, so that the subject's window stays
     * plain.
     */
    public static Scene scene(Parent root, double width, double height) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(width, screen.getWidth()), Math.min(height, screen.getHeight() - 30));
        applyTheme(scene);
        return scene;
    }

    public static void open(Stage stage, String title, Scene scene) {
        stage.getIcons()
                .add(new Image(
                        requireNonNull(Widgets.class.getResource("icon.png")).toExternalForm()));
        stage.setTitle(title);
        stage.setScene(scene);
        shortcut(scene, KeyCode.Q, () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        Display.show(stage, 960, 560);
    }

    static void applyTheme(Scene scene) {
        scene.setUserAgentStylesheet(requireNonNull(PrimerLight.class.getResource("primer-light.css"))
                .toExternalForm());
        scene.getStylesheets()
                .add(requireNonNull(Widgets.class.getResource("look.css")).toExternalForm());
    }

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Gives a control the name by which a screen reader, and a test, knows it. */
    public static <T extends Node> T named(T node, String name) {
        node.setAccessibleText(name);
        node.setId(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"));
        return node;
    }

    /** Creates a label that wraps its text and never truncates it. */
    public static Label label(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action, String... classes) {
        Button button = styled(new Button(text), classes);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static CheckBox checkBox(String text, Consumer<Boolean> action) {
        CheckBox box = new CheckBox(text);
        box.setOnAction(event -> action.accept(box.isSelected()));
        return box;
    }

    public static <T> ComboBox<T> comboBox(String name, List<T> items, Function<T, String> labelOf) {
        ComboBox<T> box = named(new ComboBox<>(FXCollections.observableArrayList(items)), name);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : labelOf.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        box.setMaxWidth(Double.MAX_VALUE);
        box.getSelectionModel().selectFirst();
        return box;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "column");
    }

    public static VBox card(String title, Node... children) {
        VBox card = styled(new VBox(label(title, "card-title")), "panel");
        card.getChildren().addAll(children);
        return card;
    }

    /** Lays out a label and its controls in one row. */
    public static HBox field(String name, Node... controls) {
        Label label = styled(new Label(name), "field-name");
        label.setMnemonicParsing(false);
        label.setLabelFor(controls[0]);
        HBox row = row(label);
        row.getChildren().addAll(controls);
        growing(controls[0]);
        return row;
    }

    /** Lets a node take the spare room of its row or column. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static ScrollPane scrollPane(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        return pane;
    }

    /** Shows or hides a node. A hidden node takes no room in the layout. */
    public static void setShown(Node node, boolean visible) {
        node.setVisible(visible);
        node.setManaged(visible);
    }

    /** Binds an action to a key with Control, or with Command on a Mac. */
    public static void shortcut(Scene scene, KeyCode key, Runnable action) {
        scene.getAccelerators().put(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN), action);
    }

    /** Calls {@code tick} ten times a second while the node is in a visible window. */
    public static void poll(Node node, Runnable tick) {
        Timeline timer = new Timeline(new KeyFrame(Duration.millis(100), event -> tick.run()));
        timer.setCycleCount(Animation.INDEFINITE);
        ObservableValue<Boolean> showing = node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        node.getProperties().put(timer, showing);
        showing.subscribe(shown -> {
            if (shown) {
                timer.play();
            } else {
                timer.stop();
            }
        });
    }
}
