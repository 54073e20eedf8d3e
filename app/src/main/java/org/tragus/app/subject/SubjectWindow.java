package org.tragus.app.subject;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tragus.app.subject.view.Controls;
import org.tragus.app.subject.view.Page;
import org.tragus.app.subject.view.TrialPage;
import org.tragus.app.widget.Display;
import org.tragus.protocols.plan.Wording;

/** The frame around the pages: title, pause button, progress and the keys that always work. Use it on the FX thread. */
final class SubjectWindow {
    private static final double WIDTH = 1000;
    private static final double HEIGHT = 680;
    private static final double FONT_PIXELS = 25;

    private final Stage stage = new Stage();
    private final ScrollPane middle = new ScrollPane();
    private final ProgressBar progress = new ProgressBar(0);
    private final Button pause;
    private final Wording wording;
    private final AtomicBoolean pauseWanted;
    private final Consumer<String> stop;
    private final Set<KeyCode> held = new HashSet<>();
    private final Label notice = Controls.label("", "notice");
    private final MouseHead mouseHead;
    private final DoubleBinding em;
    private Page page = VBox::new;

    SubjectWindow(
            String title,
            Wording wording,
            WindowPlacement placement,
            AtomicBoolean pauseWanted,
            Consumer<String> stop) {
        this.wording = wording;
        this.pauseWanted = pauseWanted;
        this.stop = stop;
        pause = Controls.button("", "pause", this::togglePause);
        mouseHead = new MouseHead(wording);
        notice.visibleProperty().bind(notice.textProperty().isNotEmpty());
        notice.setMouseTransparent(true);
        StackPane.setAlignment(notice, Pos.TOP_CENTER);
        middle.setFitToWidth(true);
        middle.setFitToHeight(true);
        middle.setFocusTraversable(false);
        progress.setMaxWidth(Double.MAX_VALUE);
        Label heading = Controls.styled(new Label(title), "title");
        BorderPane.setAlignment(heading, Pos.CENTER_LEFT);
        BorderPane root = new BorderPane(
                new StackPane(middle, notice),
                new BorderPane(heading, null, pause, null, null),
                null,
                new VBox(mouseHead.root(), progress),
                null);

        Scene scene = new Scene(root, WIDTH, HEIGHT);
        scene.getStylesheets()
                .add(requireNonNull(SubjectWindow.class.getResource("subject.css"))
                        .toExternalForm());
        em = Bindings.createDoubleBinding(
                () -> Math.max(
                        12, Math.floor(FONT_PIXELS * Math.min(scene.getWidth() / WIDTH, scene.getHeight() / HEIGHT))),
                scene.widthProperty(),
                scene.heightProperty());
        root.styleProperty().bind(em.asString(Locale.ROOT, "-fx-font-size: %.0fpx"));
        scene.addEventFilter(ScrollEvent.SCROLL, event -> mouseHead.turnLeft(2 * Math.signum(event.getDeltaY())));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> press(event.getCode()));
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> held.remove(event.getCode()));
        scene.focusOwnerProperty().addListener((property, before, owner) -> scrollTo(owner));
        stage.focusedProperty().addListener(focus -> held.clear());
        stage.setScene(scene);
        stage.setTitle(title);
        stage.setOnCloseRequest(event -> stop.accept("the window was closed"));
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        placement.apply(stage, WIDTH, HEIGHT);
        pause.setVisible(false);
        Display.show(stage, WIDTH / 2.0, HEIGHT / 2.0);
    }

    void show(Page next) {
        page = next;
        middle.setContent(next.root());
        middle.setVvalue(0);
        pause.setVisible(next instanceof TrialPage<?>);
        labelPause();
    }

    /** The page of the trial that was last announced. */
    TrialPage<?> trialPage() {
        return (TrialPage<?>) page;
    }

    MouseHead mouseHead() {
        return mouseHead;
    }

    /** The font size, in pixels. */
    DoubleBinding em() {
        return em;
    }

    void showNotice(String text) {
        notice.setText(text);
    }

    void showProgress(double share) {
        progress.setProgress(share);
    }

    void focus() {
        stage.toFront();
        stage.requestFocus();
    }

    void close() {
        stage.close();
    }

    /** Scrolls a long form so that the control with the focus stays in view. */
    private void scrollTo(@Nullable Node focused) {
        double hidden = page.root().getLayoutBounds().getHeight()
                - middle.getViewportBounds().getHeight();
        if (focused != null && hidden > 0) {
            Bounds place = page.root().sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
            double margin = 3 * em.get();
            double top = Math.max(
                    middle.getVvalue() * hidden,
                    place.getMaxY() + margin - middle.getViewportBounds().getHeight());
            middle.setVvalue(Math.max(0, Math.min(top, place.getMinY() - margin)) / hidden);
        }
    }

    private void togglePause() {
        pauseWanted.set(!pauseWanted.get());
        labelPause();
    }

    private void labelPause() {
        pause.setText(wording.of(pauseWanted.get() ? Wording.Phrase.PAUSING : Wording.Phrase.PAUSE));
    }

    private void press(KeyCode key) {
        // A key that is held down repeats, and would answer the next trial the moment that it unlocks.
        if (!held.add(key)) {
            page.repeat(key);
            return;
        }
        switch (key) {
            case ESCAPE -> stop.accept("Escape was pressed");
            case F11 -> stage.setFullScreen(!stage.isFullScreen());
            case P -> {
                if (pause.isVisible() && !page.takesText()) {
                    pause.fire();
                }
            }
            default -> page.press(key);
        }
    }
}
