package org.tragus.app.subject;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.tragus.stimuli.input.BadInputException;

/** Where the subject's window opens. Screens count from 1, which is the primary one. */
public record WindowPlacement(int screen, boolean fullScreen) {
    public static final WindowPlacement DEFAULT = new WindowPlacement(1, false);

    /** Call it on the FX thread. */
    public static List<Rectangle2D> screens() {
        return Screen.getScreens().stream()
                .sorted(Comparator.comparing(screen -> !screen.equals(Screen.getPrimary())))
                .map(Screen::getBounds)
                .toList();
    }

    void apply(Stage stage, double width, double height) {
        List<Rectangle2D> screens = screens();
        BadInputException.require(
                screen >= 1 && screen <= screens.size(),
                "there is no screen {}; this machine has {}",
                screen,
                screens.size());
        Rectangle2D bounds = screens.get(screen - 1);
        if (fullScreen) {
            // A booth's X server may have no window manager to grant the request.
            stage.setX(bounds.getMinX());
            stage.setY(bounds.getMinY());
            stage.setWidth(bounds.getWidth());
            stage.setHeight(bounds.getHeight());
            stage.setFullScreen(true);
        } else if (screen > 1) {
            stage.setX(bounds.getMinX() + Math.max(0, bounds.getWidth() - width) / 2);
            stage.setY(bounds.getMinY() + Math.max(0, bounds.getHeight() - height) / 2);
        }
    }
}
