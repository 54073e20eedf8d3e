package org.tragus.app.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.equipment.Calibrations;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.Sitting;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** What an unfinished session keeps, and which changes it survives. */
class ContinuingTest {
    private static final String STUDY = Drafts.edit(
            Drafts.SMALL, "-35 dBFS", "65 dB SPL", "  - name: jnd", "  - name: jnd\n    instructions: Secnod");
    private static final String BEGIN = "run ./p.yaml --subject A --seed 1 --listener script:10";
    private static final String GO_ON = "run ./p.yaml --subject A --listener script:10110110";

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void calibrate() throws IOException {
        lab = new Lab(folder);
        lab.write("p.yaml", STUDY);
        calibrate("first", 104);
    }

    private void calibrate(String name, double dbSpl) {
        new Calibrations(folder.resolve("settings"))
                .save(new Calibration(name, "card", "phones", "2026-01-01", dbSpl, dbSpl));
    }

    private List<String> events(String kind) {
        List<String> details = new ArrayList<>();
        try (Database database = Database.open(folder.resolve("tragus.db"))) {
            database.read(
                    Filter.USUAL,
                    results -> results.events(1).stream()
                            .filter(event -> event.kind().equals(kind))
                            .forEach(event -> details.add(event.detail())));
        }
        return details;
    }

    private double levelDbfs(int trial) {
        lab.ok("replay --session 1 --trial " + trial + " -o ./" + trial + ".wav");
        double[] samples = SoundFileReader.read(folder.resolve(trial + ".wav"), 10)
                .channels()
                .get(0);
        return 10
                * Math.log10(
                        DoubleStream.of(samples).map(sample -> sample * sample).sum() / (0.12 * 48_000));
    }

    private void assertSameTrialsAsAnUnbrokenSession(String study) throws IOException {
        lab.write("unbroken.yaml", study);
        lab.ok(
                "run ./unbroken.yaml --subject A --seed 1 --listener script:10110110 --calibration first --db ./unbroken.db");
        assertThat(lab.ok("export trials").column("audio_sha256"))
                .hasSize(8)
                .isEqualTo(lab.ok("export trials --db ./unbroken.db").column("audio_sha256"));
    }

    @Test
    void aSessionKeepsItsCalibrationWhenANewerOneIsMade() throws IOException {
        lab.ok(BEGIN);
        calibrate("second", 94);
        assertThat(lab.ok(GO_ON).err()).contains("keeps its calibration, \"first\"");
        assertThat(levelDbfs(8)).isCloseTo(65 - 104, within(0.5));
        assertThat(events("calibration")).isEmpty();
    }

    @Test
    void aSessionKeepsItsFiguresWhenItsProfileIsMadeAgain() {
        lab.ok(BEGIN);
        calibrate("first", 94);
        assertThat(lab.ok(GO_ON).err()).contains("warning", "made again");
        assertThat(levelDbfs(8)).isCloseTo(65 - 104, within(0.5));
    }

    @Test
    void aScriptStopsIfTheOldFiguresWouldNowPlayLouder() {
        lab.ok(BEGIN);
        calibrate("first", 119);
        assertThat(lab.attempt(GO_ON).err()).contains("15 dB louder");
        lab.ok("run ./p.yaml --subject A --listener script:10 --as-begun");
        assertThat(events("warning")).singleElement().asString().contains("made again");
    }

    @Test
    void aChangeOfCalibrationThatIsAskedForHoldsFromTheNextTrial() {
        lab.ok(BEGIN);
        calibrate("second", 94);
        assertThat(lab.ok(GO_ON + " --calibration second").err()).contains("it is changed from here on");
        assertThat(levelDbfs(2)).isCloseTo(65 - 104, within(0.5));
        assertThat(levelDbfs(3)).isCloseTo(65 - 94, within(0.5));
    }

    @Test
    void aChangeOfCalibrationIsReported() throws Exception {
        lab.ok(BEGIN);
        calibrate("second", 94);
        lab.ok(GO_ON + " --calibration second");
        assertThat(events("calibration"))
                .singleElement()
                .asString()
                .contains("after trial 2", "\"first\"", "\"second\"");
        lab.ok("report -o ./report.html");
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("the calibration changed after trial 2");
    }

    @Test
    void atATerminalAChangeOfCalibrationCanBeTakenBack() {
        lab.ok(BEGIN);
        calibrate("second", 94);
        assertThat(lab.atTerminal("1\n", GO_ON + " --calibration second").err())
                .contains("Keep the session's", "calibration: first", "Finished");
    }

    @Test
    void noCalibrationDoesNotLiftTheCeiling() throws IOException {
        lab.write("p.yaml", Drafts.edit(Drafts.SMALL, "-35 dBFS", "-22 dBFS"));
        calibrate("loud", 120);
        Tragus.Result refused = lab.attempt(BEGIN + " --calibration none");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("too high", "\"loud\"");
    }

    @Test
    void aMendedTypoContinuesAsOneAmendment() throws IOException {
        lab.ok(BEGIN);
        lab.write("p.yaml", STUDY.replace("Secnod", "Second"));
        assertThat(lab.ok(BEGIN + "11").err()).contains("wording or layout has changed", "Continuing after trial 2");
        lab.ok(GO_ON);
        assertThat(events("amendment")).hasSize(1);
        assertSameTrialsAsAnUnbrokenSession(STUDY);
    }

    @Test
    void aChangedFileContinuesFromItsStoredTextOnlyWithTheFlag() throws IOException {
        lab.ok(BEGIN + " --set hrtf=builtin:sphere");
        lab.write("p.yaml", STUDY.replace("60 ms", "70 ms"));
        assertThat(lab.attempt(GO_ON).err()).contains("\"60 ms\" is now \"70 ms\"", "--as-begun");
        lab.ok(GO_ON + " --as-begun");
        assertSameTrialsAsAnUnbrokenSession(STUDY.replace("hrtf: none", "hrtf: builtin:sphere"));
    }

    @Test
    void aFileThatNoLongerReadsContinuesWithTheFlag() throws IOException {
        lab.ok(BEGIN);
        lab.write("p.yaml", "blocks: [");
        assertThat(lab.ok(GO_ON + " --as-begun").err()).contains("Finished: 8 trials");
    }

    @Test
    void theFlagNeverBeginsASession() {
        assertThat(lab.attempt(GO_ON + " --as-begun").err()).contains("A has no unfinished session");
    }

    @Test
    void aBundledStudyThatHasChangedContinuesFromItsStoredText() {
        Protocol earlierRelease = ProtocolReader.parse(
                Drafts.edit(Drafts.SMALL, "name: small", "name: itd-jnd"), "itd-jnd", folder, Map.of());
        try (Database database = Database.create(folder.resolve("tragus.db"))) {
            database.attend(earlierRelease, Sitting.simulated("A", ListenerSpec.parse("random", earlierRelease), 1))
                    .close();
        }
        assertThat(lab.ok("run itd-jnd --subject A --listener random").err())
                .contains("The bundled study has changed", "session 1", "Finished: 8 trials");
    }

    @Test
    void anExcludedSessionIsNotContinued() {
        lab.ok(BEGIN);
        lab.ok("sessions exclude 1 --reason asleep");
        assertThat(lab.ok(GO_ON).err()).contains("Starting session 2");
    }
}
