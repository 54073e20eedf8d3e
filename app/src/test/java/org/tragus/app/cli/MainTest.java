package org.tragus.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;

class MainTest {
    private Tragus tragus;

    @BeforeEach
    void enter(@TempDir Path folder) {
        tragus = new Tragus(folder);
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
    void badInputEndsWithStatusTwoWithoutAStackTrace(String command, String cause) {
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

    @Test
    void debugNamesTheDeviceLogOnStandardError() {
        Tragus.Result result = tragus.run("studies", "--debug");
        assertThat(result.err())
                .contains(tragus.folder().resolve("settings/devices.log").toString());
        assertThat(result.out()).isEqualTo(tragus.run("studies").out());
    }

    @Test
    void aDeviceFailureThatEndsACommandIsLogged() {
        Tragus.Result result = tragus.run("tracker", "--port", "./unplugged");
        assertThat(result.status()).isEqualTo(1);
        assertThat(tragus.folder().resolve("settings/devices.log"))
                .content(UTF_8)
                .contains("SEVERE stopped: " + result.err().strip());
    }
}
