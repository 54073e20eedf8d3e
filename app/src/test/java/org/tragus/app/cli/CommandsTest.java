package org.tragus.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.Tone;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.soundfile.WavWriter;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.testing.Probe;

class CommandsTest {
    private Tragus tragus;

    @BeforeEach
    void enter(@TempDir Path folder) {
        tragus = new Tragus(folder);
    }

    private Stereo written() {
        SoundFile wav = SoundFileReader.read(tragus.folder().resolve("out.wav"), 10);
        return new Stereo(wav.channels().get(0), wav.channels().get(1), wav.sampleRateHz());
    }

    private Tragus.Result render(String hrtf, String flags) {
        return tragus.run(
                Stream.concat(Stream.of("render", "--hrtf", hrtf, "-o", "./out.wav"), Stream.of(flags.split(" ", -1)))
                        .toArray(String[]::new));
    }

    @Test
    void theItdStudyGivesSixThresholdsInMicrosecondsInASmallHeapWithNoDisplay() throws Exception {
        String hrtf = "hrtf=" + Prerequisites.shared("data/hutubs/pp2_HRIRs_measured.sofa");
        assertThat(tragus.start(
                                Map.of(),
                                "run",
                                "itd-jnd",
                                "--subject",
                                "S01",
                                "--set",
                                hrtf,
                                "--seed",
                                "1",
                                "--listener",
                                "psychometric:threshold=40us")
                        .waitFor())
                .as(tragus.said())
                .isZero();
        Tragus.Result table = tragus.run("export", "thresholds", "--db", "./tragus.db");
        assertThat(table.column("azimuth")).containsExactlyInAnyOrder("270", "285", "300", "315", "330", "345");
        assertThat(table.column("unit")).containsOnly("us");
        assertThat(table.column("threshold").stream()
                        .mapToDouble(Double::parseDouble)
                        .average()
                        .orElseThrow())
                .isBetween(25.0, 65.0);
        assertThat(tragus.storedTrials()).isEqualTo(140);
    }

    @ParameterizedTest
    @CsvSource({"phase-mix,0.4,''", "phase-cutoff,600Hz,Hz", "smoothing,0.5oct,oct", "spatial-range,24dB,dB"})
    void theOddityStudiesRunOnASubjectsOwnHrtfAndHeadphones(String study, String threshold, String unit) {
        Tragus.Result run = tragus.run(
                "run",
                study,
                "--subject",
                "S01",
                "--db",
                "./tragus.db",
                "--seed",
                "1",
                "--set",
                "repeat=1",
                "--listener",
                "psychometric:threshold=" + threshold,
                "--set",
                "hrtf=" + Prerequisites.shared("data/hutubs/pp2_HRIRs_measured.sofa"),
                "--set",
                "headphones=" + Prerequisites.shared("data/headphones/HD600"));
        assertThat(run.status()).as(run.err()).isZero();
        Tragus.Result table = tragus.run("export", "thresholds", "--db", "./tragus.db");
        assertThat(table.column("unit")).hasSize(4).containsOnly(unit);
        assertThat(table.column("threshold").stream()
                        .filter(value -> !value.isEmpty())
                        .mapToDouble(Double::parseDouble)
                        .average()
                        .orElseThrow())
                .isCloseTo(Quantity.parse(threshold).value(), withinPercentage(40));
    }

    @Test
    void withNoDisplayItNamesTheListenerFlagAndStoresNothing() throws Exception {
        Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"), "Only Linux can lack a display");
        for (Map<String, String> environment : List.of(
                Map.<String, String>of(), Map.of("DISPLAY", tragus.folder().resolve("no-such-socket") + ":0"))) {
            assertThat(tragus.start(environment, "run", "itd-jnd", "--subject", "S01")
                            .waitFor())
                    .isEqualTo(2);
            assertThat(tragus.said()).contains("display", "--listener").doesNotContain("\tat ");
        }
        assertThat(tragus.folder().resolve("tragus.db")).doesNotExist();
    }

    @Test
    void aNewStudyChecksAndIsNeverOverwritten() throws IOException {
        assertThat(tragus.run("studies").out()).startsWith("itd-jnd ");
        assertThat(tragus.run("new", "itd-jnd", "./mine").status()).isZero();
        assertThat(tragus.run("check", "./mine/itd-jnd.yaml").out()).contains("7 runs, 140 trials", "75 % correct");
        Path file = Files.writeString(tragus.folder().resolve("mine/itd-jnd.yaml"), "edited");
        assertThat(tragus.run("new", "itd-jnd", "./mine").status()).isEqualTo(2);
        assertThat(file).hasContent("edited");
    }

    @Test
    void anImpulseGivesTheMeasuredResponseAndAnItdChangeArrives() {
        assertThat(render("builtin:kemar", "--azimuth -30 --sound impulse").err())
                .isEmpty();
        Stereo plain = written();
        assertThat(plain.sampleRateHz()).isEqualTo(44_100);
        assertThat(plain.right())
                .containsExactly(Hrtfs.kemar().at(new Direction(330, 0)).right().taps(), within(1e-7));
        assertThat(render(
                                "builtin:kemar",
                                "--azimuth 330 --sound impulse --modify itd-offset=7.3us --sample-rate 96kHz")
                        .status())
                .isZero();
        assertThat(Probe.itdChangeMicros(plain, written(), 700)).isCloseTo(7.3, within(0.1));
    }

    @Test
    void aSoundIsRenderedAtUnityGainThroughADesignedFilter() throws IOException {
        double[] tone = new Sound(new Tone(1000, 0.5), 0.05, 1, 0).samples(48_000, new RandomStream(0));
        try (OutputStream out = Files.newOutputStream(tragus.folder().resolve("tone.wav"))) {
            WavWriter.write(new Stereo(Samples.scaled(tone, 0.1), Samples.scaled(tone, 0.1), 48_000), out);
        }
        assertThat(tragus.run(
                                "headphones",
                                "design",
                                Prerequisites.shared("data/headphones/HD600").toString(),
                                "-o",
                                "./filter.wav")
                        .status())
                .isZero();
        assertThat(render("builtin:kemar", "--azimuth 90 --sound ./tone.wav --headphones ./filter.wav")
                        .status())
                .isZero();
        double gain = Probe.at(Hrtfs.kemar().at(new Direction(90, 0)).left().taps(), 1000, 44_100)
                        .abs()
                * Probe.at(
                                SoundFileReader.read(tragus.folder().resolve("filter.wav"), 1)
                                        .channels()
                                        .get(0),
                                1000,
                                44_100)
                        .abs();
        assertThat(Samples.peak(written().left())).isCloseTo(0.1 * gain, withinPercentage(0.2));
        assertThat(tragus.run(
                                "check",
                                "smoothing",
                                "--set",
                                "headphones=" + tragus.folder().resolve("filter.wav"))
                        .out())
                .contains("headphones equalized");
    }

    @Test
    void reversedEarsWarnInRenderAndInfoAndStopARun() {
        String mirrored = Prerequisites.shared("data/sofa/CIPIC_subject_003_MIRRORED.sofa")
                .toString();
        assertThat(render(mirrored, "--sound impulse").err()).contains("reversed");
        assertThat(render(mirrored, "--sound impulse --modify swap-ears").err()).isEmpty();
        assertThat(tragus.run("hrtf", "info", mirrored).err()).contains("reversed");
        assertThat(tragus.run("hrtf", "info", "builtin:kemar").out())
                .contains("710", "Gardner")
                .doesNotContain("reversed");
        Tragus.Result run = tragus.run(
                "run",
                "itd-jnd",
                "--subject",
                "A",
                "--db",
                "./tragus.db",
                "--listener",
                "random",
                "--set",
                "hrtf=" + mirrored);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("reversed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chek itd-jnd | check
            check itd-jdn | did you mean "itd-jnd"
            check ./missing.yaml | no such file
            check itd-jnd --set level=0dBFS | dB too high
            run itd-jnd | --subject
            run itd-jnd --subject A --listener oracle | the listeners are
            run itd-jnd --subject A --listener psychometric:threshold=40 | needs a unit of time
            run itd-jnd --subject A --listener script:12 | a row of 1
            run itd-jnd --subject A --listener random --db ./none/lab.db | folder does not exist
            export thresholds --db ./missing.db | no such database
            export everything | TABLE: "everything" is not among thresholds, trials
            replay --verify --trial 3 | give either
            simulate itd-jnd --listener script:1 | the script ran out
            run itd-scaling --subject A --listener random --buffer 10 | --buffer
            render --hrtf builtin:kemar --elevation -80 --sound impulse -o ./out.wav | outside the region
            render --hrtf none --sound impulse --modify itd-offset=40 -o ./out.wav | --modify itd-offset=40: "40" needs a unit of time
            render --hrtf none --sound impulse --sample-rate 48 -o ./out.wav | --sample-rate
            headphones design ./missing.wav -o ./out.wav | no such file
            """)
    void badInputExitsWithTwoAndOnlyAMessage(String command, String cause) {
        Tragus.Result result = tragus.run(command.split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(tragus.folder()).isEmptyDirectory();
    }

    @Test
    void debugShowsTheStackTrace() {
        assertThat(tragus.run("check", "nothing", "--debug").err()).contains("\tat org.tragus");
    }

    @Test
    void anExportCannotReplaceItsDatabase() throws IOException {
        Files.writeString(tragus.folder().resolve("small.yaml"), Drafts.SMALL);
        tragus.run("run", "./small.yaml", "--subject", "A", "--db", "./lab", "--listener", "random");
        assertThat(tragus.run("export", "trials", "--db", "./lab", "-o", "./lab")
                        .status())
                .isEqualTo(2);
        assertThat(tragus.run("export", "trials", "--db", "./lab", "-o", "./trials.csv")
                        .status())
                .isZero();
        assertThat(Files.readAllLines(tragus.folder().resolve("trials.csv"))).hasSize(9);
    }

    @ParameterizedTest
    @CsvSource({"front-back,confusions,36", "itd-scaling,localization,486", "itd-scaling-validation,localization,252"})
    void theLocalizationStudiesRunInASmallHeap(String study, String table, int rows) throws Exception {
        assertThat(tragus.start(Map.of(), "run", study, "--subject", "S01", "--listener", "psychometric")
                        .waitFor())
                .as(tragus.said())
                .isZero();
        assertThat(tragus.run("export", table, "--db", "./tragus.db").column("subject"))
                .hasSize(rows);
    }

    @Test
    void aRehearsalGivesJsonOrATable() {
        JsonObject json = JsonParser.parseString(tragus.run(
                                "simulate",
                                "itd-jnd",
                                "--listener",
                                "psychometric:threshold=60us",
                                "--sessions",
                                "20",
                                "--json")
                        .out())
                .getAsJsonObject();
        assertThat(json.get("trials_mean").getAsInt()).isEqualTo(140);
        assertThat(json.getAsJsonArray("conditions"))
                .hasSize(6)
                .allMatch(row -> Math.abs(row.getAsJsonObject().get("threshold").getAsDouble() - 60) < 15);
        assertThat(tragus.run("simulate", "front-back", "--listener", "random", "--sessions", "2")
                        .out())
                .contains("azimuth=-135", "correct %")
                .doesNotContain("NaN");
    }
}
