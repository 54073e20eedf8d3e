package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.SmallStudy;

/** Release 0.1.0 made this database, with a file whose loudspeaker's place it ignored. */
class MisreadInputTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void copyTheStudy() throws IOException {
        lab = new Lab(folder);
        SmallStudy.resource("0.1.0.sqlite", folder.resolve("tragus.db"));
        SmallStudy.resource("emitter.sofa", folder.resolve("emitter.sofa"));
    }

    @Test
    void theSessionReplaysToItsHashes() {
        assertThat(lab.ok("replay --verify").out()).contains("all 2 trials match");
    }

    @Test
    void verifyNamesTheMisreadFile() {
        assertThat(lab.ok("replay --verify").out()).containsPattern("misread file: .*emitter.sofa");
    }

    @Test
    void aSessionOfTodayGetsTodaysReading() throws Exception {
        SmallStudy.sql(folder.resolve("tragus.db"), "UPDATE sittings SET program_version = '0.2.0'");
        assertThat(lab.attempt("replay --verify").out())
                .contains("trials differ")
                .doesNotContain("misread file");
    }
}
