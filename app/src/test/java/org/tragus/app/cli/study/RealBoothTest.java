package org.tragus.app.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Tragus;
import org.tragus.hardware.testing.PulseServer;
import org.tragus.hardware.testing.SimulatedBoard;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.testing.Prerequisites;

/** The whole program, with a real window under Xvfb and a real PulseAudio server. */
class RealBoothTest {
    @TempDir
    Path folder;

    private Process display;
    private Process manager;
    private Process program;
    private Map<String, String> environment;

    @AfterEach
    void leave() {
        Stream.of(program, manager, display).filter(Objects::nonNull).forEach(process -> {
            process.destroy();
            process.onExit().join();
        });
    }

    private void enter(PulseServer pulse) throws IOException {
        Prerequisites.programs("Xvfb", "xdotool");
        display = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1280x800x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        environment = new HashMap<>(pulse.environment());
        environment.put("DISPLAY", ":" + display.inputReader(UTF_8).readLine());
        xdotool("mousemove", "640", "200");
    }

    private Process start(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        builder.environment().put("XDG_CACHE_HOME", folder.toString());
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String xdotool(String... arguments) {
        Process tool = start(Stream.concat(Stream.of("timeout", "60", "xdotool"), Stream.of(arguments))
                .toArray(String[]::new));
        String said = tool.inputReader(UTF_8).lines().collect(Collectors.joining("\n"));
        assertThat(tool.onExit().join().exitValue()).isZero();
        return said;
    }

    /** The key for the ear that the latest sound went to. */
    private static String earHeard(PulseServer pulse) {
        try {
            double[][] capture = pulse.capture();
            for (int i = capture[0].length - 1; i >= 0; i--) {
                if (capture[0][i] != 0 || capture[1][i] != 0) {
                    return capture[0][i] != 0 ? "Left" : "Right";
                }
            }
            return "x";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theSoundCardPlaysTheStoredSamplesOverTwoSittings() throws Exception {
        String text = Drafts.edit(Drafts.SMALL, "trials: 4", "trials: 2", "hrtf: none", "hrtf: builtin:kemar");
        Files.writeString(folder.resolve("study.yaml"), text);
        Tragus tragus = new Tragus(folder);
        try (PulseServer pulse = new PulseServer(folder)) {
            enter(pulse);
            Runnable subject = () -> xdotool("key", "--delay", "40", "space", earHeard(pulse));

            program = tragus.start(environment, "run", "study.yaml", "--subject", "S01", "--seed", "3");
            tragus.awaitTrials(program, 2, subject);
            xdotool("key", "Escape");
            assertThat(program.waitFor()).isZero();
            assertThat(tragus.said()).contains("24 bits", "Escape").doesNotContainIgnoringCase("warning");

            program = tragus.start(environment, "run", "study.yaml", "--subject", "S01");
            tragus.awaitTrials(program, 4, subject);
            while (!program.waitFor(200, TimeUnit.MILLISECONDS)) {
                xdotool("key", "Return");
            }
            assertThat(tragus.said()).contains("Continuing after trial 2", "Finished");

            Tragus.Result trials = tragus.run("export", "trials", "--db", "./tragus.db");
            assertThat(trials.column("listener")).containsOnly("human");
            Protocol protocol = Drafts.parse(text);
            List<Journal.Entry> again = Drafts.play(protocol, "script:" + String.join("", trials.column("correct")), 3);
            for (int i = 0; i < 4; i++) {
                Stereo audio = again.get(i)
                        .trial()
                        .clips()
                        .get(0)
                        .render(protocol.audio().renderer(3))
                        .audio();
                assertThat(audio.sha256())
                        .isEqualTo(trials.column("audio_sha256").get(i));
                assertThat(pulse.find(audio.left(), audio.right()))
                        .as("trial %d in the capture", i + 1)
                        .isNotNegative();
            }
        }
    }

    @Test
    void aTrackedTrialReplaysToWhatTheSoundCardPlayed() throws Exception {
        Files.writeString(
                folder.resolve("study.yaml"), Drafts.edit(Drafts.POINTING, "[30, 70]", "[30]", "100 ms", "1 s"));
        Tragus tragus = new Tragus(folder);
        try (PulseServer pulse = new PulseServer(folder);
                SimulatedBoard board = new SimulatedBoard()) {
            enter(pulse);
            program = tragus.start(
                    environment,
                    "run",
                    "study.yaml",
                    "--subject",
                    "S01",
                    "--tracker",
                    board.port(),
                    "--buffer",
                    "12000");
            AtomicInteger step = new AtomicInteger();
            tragus.awaitTrials(program, 1, () -> {
                board.yaw(step.incrementAndGet() % 2 * 6);
                xdotool("key", "--delay", "40", earHeard(pulse), "Return");
            });
            xdotool("key", "Escape");
            assertThat(program.waitFor()).isZero();
            assertThat(tragus.said()).contains("Tragus format", "From motion to sound", "output buffer 250");
            assertThat(tragus.run("export", "poses", "--db", "./tragus.db").column("yaw_deg").stream()
                            .distinct())
                    .hasSizeGreaterThan(1);

            String trial = tragus.run("export", "localization", "--db", "./tragus.db")
                    .column("trial")
                    .get(0);
            assertThat(tragus.run(
                                    "replay",
                                    "--db",
                                    "./tragus.db",
                                    "--session",
                                    "1",
                                    "--trial",
                                    trial,
                                    "-o",
                                    "./out.wav")
                            .status())
                    .isZero();
            List<double[]> again =
                    SoundFileReader.read(folder.resolve("out.wav"), 60).channels();
            assertThat(Samples.peak(again.get(0))).isPositive();
            assertThat(pulse.find(Arrays.copyOf(again.get(0), 48_000), Arrays.copyOf(again.get(1), 48_000)))
                    .isNotNegative();
        }
    }

    @ParameterizedTest
    @CsvSource({"'', 1000, 680", "--full-screen, 1280, 800"})
    void underAWindowManagerTheWindowHasItsSize(String flag, int width, int height) throws Exception {
        Prerequisites.programs("openbox");
        try (PulseServer pulse = new PulseServer(folder)) {
            enter(pulse);
            manager = start("openbox", "--startup", "echo ready");
            assertThat(manager.inputReader(UTF_8).lines().anyMatch("ready"::equals))
                    .isTrue();

            program = new Tragus(folder)
                    .start(
                            environment,
                            ("run itd-jnd --subject S01 " + flag).strip().split(" ", -1));
            String window = xdotool("search", "--sync", "--onlyvisible", "--name", "Where did the sound move");

            assertThat(xdotool("sleep", "3", "getwindowgeometry", "--shell", window)
                            .lines())
                    .anyMatch(line ->
                            line.startsWith("WIDTH=") && Math.abs(Integer.parseInt(line.substring(6)) - width) < 5)
                    .anyMatch(line ->
                            line.startsWith("HEIGHT=") && Math.abs(Integer.parseInt(line.substring(7)) - height) < 40);
        }
    }
}
