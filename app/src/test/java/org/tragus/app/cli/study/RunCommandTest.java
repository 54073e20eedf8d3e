package org.tragus.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.testing.Prerequisites;

class RunCommandTest {
    private Tragus tragus;

    @BeforeEach
    void enter(@TempDir Path folder) {
        tragus = new Tragus(folder);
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
    void theOddityStudiesRunOnASubjectsOwnFiles(String study, String threshold, String unit) {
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
    void withNoDisplayARunIsRefusedBeforeAnythingIsStored() throws Exception {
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
    void reversedEarsStopARun() throws Exception {
        String mirrored = Prerequisites.shared("data/sofa/CIPIC_subject_003_MIRRORED.sofa")
                .toString();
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
}
