package org.tragus.app.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import javafx.scene.control.ProgressBar;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.tragus.app.testing.Screenless;

class StatusBarTest {
    @Test
    void aCancelledJobEndsWithoutAResult() throws Exception {
        Screenless.start();
        Screenless screen = new Screenless();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        List<String> results = new CopyOnWriteArrayList<>();
        Stage stage = Display.await(() -> {
            StatusBar status = new StatusBar(Throwable::toString);
            Stage window = new Stage();
            Widgets.open(window, "Work", Widgets.scene(status.root(), 600, 100));
            status.<String>run(
                    "Counting",
                    progress -> {
                        try {
                            while (true) {
                                progress.at(0.25);
                                LockSupport.parkNanos(1_000_000);
                            }
                        } finally {
                            ended.complete(true);
                        }
                    },
                    results::add,
                    results::add);
            return window;
        });
        screen.enter("Work");
        ProgressBar bar = (ProgressBar) screen.node(".progress-bar");
        Screenless.await(() -> bar.getProgress() == 0.25);

        screen.click("Cancel").see("Counting was cancelled.");
        ended.get();
        screen.robot.interact(stage::close);
        assertThat(results).isEmpty();
    }
}
