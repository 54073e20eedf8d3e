package org.tragus.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;

class NewCommandTest {
    private Tragus tragus;

    @BeforeEach
    void enter(@TempDir Path folder) {
        tragus = new Tragus(folder);
    }

    @Test
    void theBundledStudiesAreListed() throws IOException {
        assertThat(tragus.run("studies").out()).startsWith("itd-jnd ");
    }

    @Test
    void aNewStudyPassesTheCheck() throws Exception {

        assertThat(tragus.run("new", "itd-jnd", "./mine").status()).isZero();
        assertThat(tragus.run("check", "./mine/itd-jnd.yaml").out()).contains("7 runs, 140 trials", "75 % correct");
    }

    @Test
    void aNewStudyNeverReplacesAnEditedOne() throws Exception {
        tragus.run("new", "itd-jnd", "./mine");
        Path file = Files.writeString(tragus.folder().resolve("mine/itd-jnd.yaml"), "edited");
        assertThat(tragus.run("new", "itd-jnd", "./mine").status()).isEqualTo(2);
        assertThat(file).hasContent("edited");
    }
}
