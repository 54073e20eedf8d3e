package org.tragus.app.cli.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;
import org.tragus.hardware.testing.Patience;
import org.tragus.stimuli.testing.Prerequisites;

class TrackerCommandTest {
    @Test
    void itPrintsThePosesOfASerialPortFromTheFirst(@TempDir Path folder) throws Exception {
        Prerequisites.programs("socat");
        Process port = new ProcessBuilder("socat", "-u", "-", "pty,raw,echo=0,link=" + folder.resolve("port")).start();
        try (OutputStream wire = port.getOutputStream()) {
            Patience.until("the port", () -> Files.exists(folder.resolve("port")));
            Tragus tragus = new Tragus(folder);
            CompletableFuture<Tragus.Result> shown = CompletableFuture.supplyAsync(
                    () -> tragus.run("tracker", "--port", "./port", "--csv", "--duration", "2s"));
            // The Adafruit sketch's heading is clockwise, so one that falls is a turn to the left.
            for (int frame = 0; !shown.isDone(); frame++) {
                wire.write(("Orientation: " + (350 - frame % 340) + ".00 0.00 0.00\r\nCalibration: 3 3 3 3\r\n")
                        .getBytes(UTF_8));
                wire.flush();
                Thread.sleep(50);
            }
            assertThat(shown.get().out()).startsWith("time_s,yaw_deg,pitch_deg,roll_deg\n0.0000,0.000,0.000,0.000\n");
            assertThat(shown.get().column("yaw_deg")).startsWith("0.000", "1.000", "2.000", "3.000");
            assertThat(shown.get().err()).contains("Adafruit format");
        } finally {
            port.destroy();
        }
    }
}
