package org.tragus.app.cli.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.equipment.Calibrations;
import org.tragus.app.testing.Tragus;
import org.tragus.hardware.testing.PulseServer;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.headphone.Placements;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.Probe;

/** The commands that play or record, against a real PulseAudio server. */
class SoundCardCommandsTest {
    private static final double[] LEFT_FILTER = {0.6, 0.25, -0.1, 0.05};
    private static final double[] RIGHT_FILTER = {0, 0, 0, 0, 0, 0, 0, 0.1, 0.35, 0.1};

    @TempDir
    Path folder;

    private Tragus tragus;
    private PulseServer pulse;
    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void connect() throws Exception {
        tragus = new Tragus(folder);
        pulse = new PulseServer(folder);
    }

    @AfterEach
    void disconnect() {
        started.forEach(Process::destroyForcibly);
        if (pulse != null) {
            pulse.close();
        }
    }

    private Process start(String typed, String command) throws IOException {
        Process process = tragus.start(pulse.environment(), command.split(" ", -1));
        started.add(process);
        try (OutputStream keys = process.getOutputStream()) {
            keys.write(typed.getBytes(UTF_8));
        }
        return process;
    }

    private void succeed(String typed, String command) throws Exception {
        assertThat(start(typed, command).waitFor()).as(tragus.said()).isZero();
    }

    @Test
    void calibratingTurnsTheReadingsOfItsToneIntoAProfile() throws Exception {
        succeed("booth 1\nHD 650\n\nloud\n72,5\n\n70.5 dB\n", "calibrate");
        assertThat(tragus.said()).contains("must be a number", "102.5 dB SPL on the left and 100.5");
        assertThat(Stream.of(pulse.capture()).mapToDouble(Samples::peak).toArray())
                .containsExactly(new double[] {0.04472, 0.04472}, within(1e-4));
        assertThat(new Calibrations(folder.resolve("settings")).all())
                .singleElement()
                .extracting(Calibration::name, Calibration::headphones, Calibration::leftDbSpl, Calibration::rightDbSpl)
                .containsExactly("booth 1", "HD 650", 102.5, 100.5);
    }

    private void writeStudyInDbSpl() throws IOException {
        new Calibrations(folder.resolve("settings"))
                .save(new Calibration("booth 1", "card", "HD 650", "2026-01-01", 102.5, 100.5));

        Files.writeString(
                folder.resolve("study.yaml"),
                Drafts.edit(
                        Drafts.SMALL,
                        "-35 dBFS",
                        "$level",
                        "hrtf: none",
                        "hrtf: none\n  level: 60 dB SPL",
                        "trials: 4",
                        "trials: 1"));
    }

    @Test
    void aLevelInDbSplNeedsACalibration() throws Exception {
        writeStudyInDbSpl();
        assertThat(tragus.run("check", "./study.yaml", "--calibration", "none").err())
                .contains("needs a calibration");
    }

    @Test
    void aLevelAboveTheCeilingInDbSplIsRefused() throws Exception {
        writeStudyInDbSpl();
        assertThat(tragus.run("check", "./study.yaml", "--set", "level=88 dB SPL")
                        .err())
                .contains("too high");
    }

    @Test
    void aSessionContinuesUnderAnotherDevicesCalibrationWithAWarning() throws Exception {
        writeStudyInDbSpl();
        tragus.run("run", "./study.yaml", "--subject", "A", "--db", "./tragus.db", "--listener", "script:1");

        Path profile = folder.resolve("settings/booth 1.calibration");
        Files.writeString(
                profile,
                Files.readString(profile)
                        .replace("device = ", "device = other ")
                        .replace("102.5", "108"));
        Files.copy(profile, profile.resolveSibling("other.calibration"));
        succeed("", "run study.yaml --subject A --listener script:11111 --audio default --calibration other");
        Files.delete(profile.resolveSibling("other.calibration"));
        assertThat(tragus.said())
                .contains("Continuing", "made on the device \"other", "calibration: other")
                .doesNotContain("renders other samples");
        assertThat(tragus.run("replay", "--verify", "--db", "./tragus.db").status())
                .isZero();
    }

    @Test
    void theUserCanRaiseTheCeilings() throws Exception {
        writeStudyInDbSpl();
        Files.writeString(folder.resolve("settings/ceilings.properties"), "level-db-spl = 100\npeak-db-spl = 115\n");
        new Calibrations(folder.resolve("settings"))
                .save(new Calibration("booth 1", "card", "HD 650", "2026-01-01", 108, 108));
        Tragus.Result raised = tragus.run("check", "./study.yaml", "--set", "level=86 dB SPL");
        assertThat(raised.status()).as(raised.err()).isZero();
    }

    @Test
    void calibratingAsksBeforeItsTonePassesTheDevicesCeiling() throws Exception {
        succeed("\n90\n\n90\n", "calibrate --name loud --headphones phones");
        assertThat(start("no\n", "calibrate --name again --headphones phones").waitFor())
                .isEqualTo(2);
        assertThat(tragus.said()).contains("5 dB above the ceiling", "Nothing was played");
        succeed("yes\n\n90\n\n90\n", "calibrate --name again --headphones phones");
    }

    @Test
    void aFailingSoundCardLosesNoAnsweredTrial() throws Exception {
        Files.writeString(
                folder.resolve("study.yaml"), Drafts.edit(Drafts.SMALL, "60 ms", "400 ms", "trials: 4", "trials: 50"));
        Process run = start("", "run study.yaml --subject A --listener random --audio default");
        tragus.awaitTrials(run, 1, () -> {});
        Thread.sleep(300);
        PulseServer.stall(pulse.server(), 800);
        tragus.awaitTrials(run, tragus.storedTrials() + 2, () -> {});
        assertThat(tragus.said()).contains("is spoilt and will be repeated", "ran empty");
        pulse.unplug();
        assertThat(run.waitFor()).isEqualTo(1);
        assertThat(tragus.said()).contains("3 trials in a row were spoilt").doesNotContain("\tat ");
        assertThat(tragus.said()).doesNotContain("UNDERRUN");
        assertThat(folder.resolve("settings/devices.log")).content(UTF_8).contains("UNDERRUN", "SEVERE stopped: ");
        List<String> reasons = tragus.run("export", "trials", "--db", "./tragus.db", "--include-spoilt")
                .column("spoilt");
        assertThat(reasons.stream().filter(String::isEmpty))
                .hasSize(tragus.storedTrials())
                .hasSizeLessThanOrEqualTo(reasons.size() - 4);
        assertThat(tragus.run("replay", "--verify", "--db", "./tragus.db").status())
                .isZero();
    }

    @Test
    void aMeasurementOfHeadphonesRecoversAKnownFilter() throws Exception {

        pulse.loopBack(LEFT_FILTER, RIGHT_FILTER);
        succeed("\n".repeat(6), "measure headphones --placements 2 --sweep 1s -o phones");
        assertThat(tragus.said()).contains("reseat", "Signal-to-noise ratio");
        Stereo found =
                Placements.read(List.of(folder.resolve("phones"))).responses().get(1);
        for (double hz : Probe.frequencies(100, 16_000, 40)) {
            assertThat(Probe.levelDb(found.left(), hz, 48_000))
                    .isCloseTo(Probe.levelDb(LEFT_FILTER, hz, 48_000), within(0.1));
            assertThat(Probe.levelDb(found.right(), hz, 48_000))
                    .isCloseTo(Probe.levelDb(RIGHT_FILTER, hz, 48_000), within(0.1));
            assertThat(Probe.itdChangeMicros(
                            new Stereo(Arrays.copyOf(LEFT_FILTER, 10), RIGHT_FILTER, 48_000), found, hz))
                    .isCloseTo(0, within(2.0));
        }
        assertThat(Placements.read(List.of(folder.resolve("phones.sofa")))
                        .responses()
                        .get(1)
                        .right())
                .isEqualTo(found.right());
        assertProtocolAccepts("audio:", "audio:\n  headphones: phones");
    }

    @Test
    void aMeasurementNeverReplacesAnEarlierOne() throws Exception {
        Files.createFile(Files.createDirectory(folder.resolve("phones")).resolve("placement01.wav"));
        assertThat(start("", "measure headphones -o phones").waitFor()).isEqualTo(2);
    }

    @Test
    void aMeasurementOfAnHrtfDividesOutTheReference() throws Exception {
        pulse.loopBack(LEFT_FILTER, RIGHT_FILTER);
        succeed("\n".repeat(9), "measure hrtf --azimuths 0,30 --sweep 1s -o head");
        Stereo divided = HrtfSource.open(folder.resolve("head.sofa").toString(), 48_000)
                .hrtf()
                .at(new Direction(30, 0))
                .filter(48_000)
                .taps();
        assertThat(Probe.levelDb(divided.right(), 3000, 48_000)).isCloseTo(0, within(0.1));
        assertThat(Probe.itdMicros(divided, 700)).isCloseTo(0, within(2.0));
        assertProtocolAccepts("hrtf: none", "hrtf: head", "[30, 330]", "[30]");
    }

    @Test
    void devicesListsTheDefaultOutputFirst() throws Exception {
        succeed("", "devices");
        assertThat(tragus.said())
                .containsPattern("\\Aoutput  .*default.*24.* bits")
                .containsPattern("(?m)^input   .*default");
    }

    private void assertProtocolAccepts(String... edits) throws IOException {
        Files.writeString(folder.resolve("study.yaml"), Drafts.edit(Drafts.SMALL, edits));
        assertThat(tragus.run("check", "./study.yaml").status()).isZero();
    }
}
