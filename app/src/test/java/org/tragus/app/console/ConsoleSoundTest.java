package org.tragus.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.equipment.Calibrations;
import org.tragus.app.testing.Screenless;
import org.tragus.app.testing.Tragus;
import org.tragus.hardware.testing.PulseServer;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.Samples;

/**
 * The console with a real PulseAudio server. Java finds its sound devices through the environment, so {@link #main}
 * works the console in a process of its own.
 */
class ConsoleSoundTest {
    @TempDir
    Path folder;

    private void runScenario(PulseServer pulse, String scenario) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Tragus.java(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ConsoleSoundTest.class.getName(),
                        folder.toString(),
                        scenario,
                        String.valueOf(pulse.server().pid()))
                .redirectErrorStream(true);
        builder.environment().putAll(pulse.environment());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    @Test
    void theReadingsOfAToneBecomeAProfile() throws Exception {
        try (PulseServer pulse = new PulseServer(folder)) {
            runScenario(pulse, "calibration");
            // A sine at -30 dBFS RMS peaks at 0.04472.
            assertThat(Stream.of(pulse.capture()).mapToDouble(Samples::peak).toArray())
                    .containsExactly(new double[] {0.04472, 0}, within(1e-4));
        }
        assertThat(new Calibrations(folder.resolve("settings")).all())
                .singleElement()
                .extracting(Calibration::name, Calibration::headphones, Calibration::leftDbSpl, Calibration::rightDbSpl)
                .containsExactly("b1", "HD", 102.5, 101.0);
    }

    @Test
    void aVanishedSoundCardRaisesTheDropoutCount() throws Exception {
        try (PulseServer pulse = new PulseServer(folder)) {
            runScenario(pulse, "dropout");
        }
        assertThat(folder.resolve("settings/devices.log")).content(UTF_8).containsAnyOf("LOST", "RECONNECT_FAILED");
    }

    /** The arguments are the test's folder, the scenario and the process ID of the test's sound server. */
    public static void main(String[] arguments) throws Exception {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        Path folder = Path.of(arguments[0]);
        Files.writeString(folder.resolve("p.yaml"), Drafts.SMALL);
        Screenless.start();
        Screenless screen = new Screenless();
        new Thread(() -> new Tragus(folder).run("console", "./p.yaml", "--db", "./tragus.db")).start();
        screen.enter("Tragus");
        if (arguments[1].equals("calibration")) {
            calibrate(screen);
        } else {
            loseTheSoundCard(
                    screen, ProcessHandle.of(Long.parseLong(arguments[2])).orElseThrow());
        }
        System.exit(0);
    }

    private static void calibrate(Screenless screen) throws TimeoutException {
        screen.click("3  Booth").click("Play left").see("Left tone");
        screen.fillIn("#calibration-name", "b1");
        screen.fillIn("#calibrated-headphones", "HD");
        screen.fillIn("#left-reading", "72,5");
        screen.click("Stop the tone").fillIn("#right-reading", "71");
        screen.click("Save").see("b1 (HD), made");
    }

    private static void loseTheSoundCard(Screenless screen, ProcessHandle server) throws Exception {
        screen.click("2  Subject").fillIn("#new-subject", "A");
        screen.click("4  Session").click("Start").enter("small");
        screen.node("Continue");
        assertThat(screen.text("#dropouts")).isEqualTo("0");
        server.destroyForcibly();
        screen.click("Continue");
        Screenless.await(
                () -> screen.robot.lookup("#dropouts").queryLabeled().getText().matches("[1-9]"));
    }
}
