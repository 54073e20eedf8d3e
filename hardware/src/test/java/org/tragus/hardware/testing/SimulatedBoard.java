package org.tragus.hardware.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tragus.stimuli.testing.Prerequisites;

/** The real firmware, compiled and running in simavr with a simulated sensor, on a pseudo-terminal. */
public final class SimulatedBoard implements AutoCloseable {
    private static boolean built;

    private final Process board;
    private final String port;

    public SimulatedBoard() throws IOException, InterruptedException {
        Prerequisites.programs("arduino-builder", "avr-gcc", "cc");
        Prerequisites.need(
                Files.exists(Path.of("/usr/include/simavr")),
                "libsimavr-dev is not installed; .ci/run lists the packages");
        Path out = Path.of("target/firmware").toAbsolutePath();
        buildOnce(out);
        board = new ProcessBuilder(
                        out.resolve("board").toString(),
                        out.resolve("tracker.ino.elf").toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        port = board.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith("port "))
                .findFirst()
                .orElseThrow()
                .substring(5);
    }

    private static synchronized void buildOnce(Path out) throws IOException, InterruptedException {
        if (!built) {
            Path script = Prerequisites.projectRoot().resolve("hardware/firmware/build");
            Process build = new ProcessBuilder("sh", script.toString(), out.toString(), "--simulator")
                    .redirectErrorStream(true)
                    .start();
            String output = new String(build.getInputStream().readAllBytes(), UTF_8);
            assertThat(build.waitFor()).as(output).isZero();
            built = true;
        }
    }

    public String port() {
        return port;
    }

    /** A line for hardware/firmware/simulator/board.c. */
    public void tell(String command) {
        try {
            board.getOutputStream().write((command + "\n").getBytes(UTF_8));
            board.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Turns the sensor to the left about the vertical. */
    public void yaw(double degrees) {
        double half = Math.toRadians(degrees) / 2;
        tell("pose " + Math.round(16_384 * Math.cos(half)) + " 0 0 " + Math.round(16_384 * Math.sin(half)));
    }

    @Override
    public void close() {
        board.destroyForcibly().onExit().join();
    }
}
