package org.tragus.app.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** JavaFX without a display, and a robot that works it as a user would. */
public final class Screenless {
    public final FxRobot robot = new FxRobot();

    public static void start() throws TimeoutException {
        Map.of(
                        "testfx.robot",
                        "glass",
                        "testfx.headless",
                        "true",
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "prism.order",
                        "sw")
                .forEach(System::setProperty);
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
    }

    public static void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }

    public static <T> CompletableFuture<T> elsewhere(Supplier<T> step) {
        return CompletableFuture.supplyAsync(step, task -> new Thread(task).start());
    }

    /** Waits for a window, and brings it to the front. */
    public void enter(String title) throws TimeoutException {
        await(() -> Window.getWindows().stream()
                .anyMatch(window -> window instanceof Stage stage && title.equals(stage.getTitle())));
        robot.targetWindow(Pattern.quote(title));
        robot.interact(() -> {
            ((Stage) robot.targetWindow()).toFront();
            robot.targetWindow().requestFocus();
        });
    }

    public Node node(String query) throws TimeoutException {
        await(() -> robot.lookup(query).tryQuery().isPresent());
        return robot.lookup(query).query();
    }

    /** Waits until it can be clicked, and has been laid out. */
    public Screenless click(String query) throws TimeoutException {
        await(() -> robot.lookup(query)
                .tryQuery()
                .filter(node -> !node.isDisabled() && node.getLayoutBounds().getWidth() > 0)
                .isPresent());
        robot.interact(() -> robot.targetWindow().getScene().getRoot().layout());
        robot.clickOn(node(query), Motion.DIRECT);
        return this;
    }

    /** Waits until a label or a button has these words in it. */
    public void see(String words) throws TimeoutException {
        await(() -> shows(words));
    }

    public boolean shows(String words) {
        return robot.lookup((Node node) -> node instanceof Labeled labeled
                        && String.valueOf(labeled.getText()).contains(words))
                .tryQuery()
                .isPresent();
    }

    /** Waits until a text field or area has these words in it. */
    public void awaitText(String id, String words) throws TimeoutException {
        TextInputControl area = (TextInputControl) node(id);
        await(() -> area.getText().contains(words));
    }

    /** Replaces a field's text, and presses Enter. */
    public void fillIn(String id, String text) throws TimeoutException {
        click(id);
        robot.push(KeyCode.CONTROL, KeyCode.A).write(text).type(KeyCode.ENTER);
    }

    /** Asks the windows with these titles to close, as their close buttons do. */
    public void close(String... titles) {
        robot.interact(() -> List.copyOf(Window.getWindows()).forEach(window -> {
            if (window instanceof Stage stage && List.of(titles).contains(String.valueOf(stage.getTitle()))) {
                window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
            }
        }));
    }

    public String text(String labelId) throws TimeoutException {
        return ((Labeled) node(labelId)).getText();
    }
}
