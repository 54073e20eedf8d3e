package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.testing.Prerequisites;

class MergeCommandTest {
    @TempDir
    Path folder;

    private Lab lab() throws IOException {
        Lab lab = new Lab(folder);
        lab.write("p.yaml", Drafts.SMALL);
        return lab;
    }

    private static void attend(Lab lab, String subject, String database) {
        lab.ok("run ./p.yaml --listener random --subject " + subject + " --db ./" + database);
    }

    private static List<String> hashes(Lab lab, String database) {
        return lab.ok("export trials --db ./" + database).column("audio_sha256");
    }

    @Test
    void mergingOverlappingBoothsKeepsEachSessionOnce() throws Exception {
        Lab lab = lab();
        attend(lab, "A", "1.db");
        Files.copy(folder.resolve("1.db"), folder.resolve("2.db"));
        attend(lab, "B", "1.db");
        lab.write("q.yaml", Drafts.POINTING);
        lab.ok("run ./q.yaml --listener acoustic --subject C --db ./2.db");
        lab.ok("merge ./1.db ./2.db");
        String once = lab.ok("export trials").out();
        assertThat(hashes(lab, "tragus.db"))
                .isEqualTo(Stream.concat(
                                hashes(lab, "1.db").stream(),
                                hashes(lab, "2.db").stream().skip(8))
                        .toList());
        assertThat(lab.ok("export poses").column("yaw_deg"))
                .isEqualTo(lab.ok("export poses --db ./2.db").column("yaw_deg"));
        lab.ok("merge ./2.db ./1.db");
        assertThat(lab.ok("export trials").out()).isEqualTo(once);
    }

    @Test
    void aMergeCopiesEveryTable() throws Exception {
        Lab lab = lab();
        lab.write("q.yaml", Drafts.POINTING);
        lab.ok("run ./q.yaml --listener acoustic --subject C --db ./1.db");
        lab.ok("merge ./1.db");
        Prerequisites.programs("sqlite3");
        assertThat(lab.program("sqlite3", "tragus.db", ".dump")).isEqualTo(lab.program("sqlite3", "1.db", ".dump"));
    }

    @Test
    void aSessionThatWentOnIsBroughtUpToDate() throws Exception {
        Lab lab = lab();
        lab.attempt("run ./p.yaml --subject A --listener script:101 --db ./1.db");
        lab.ok("merge ./1.db");
        assertThat(hashes(lab, "tragus.db")).hasSize(3);
        lab.ok("run ./p.yaml --subject A --listener script:10110110 --db ./1.db");
        lab.ok("merge ./1.db");
        assertThat(hashes(lab, "tragus.db")).hasSize(8).isEqualTo(hashes(lab, "1.db"));
    }

    @Test
    void aClashingIdIsLeftToTheUser() throws Exception {
        Lab lab = lab();
        attend(lab, "A", "tragus.db");
        attend(lab, "A", "2.db");
        attend(lab, "B", "2.db");
        assertThat(lab.attempt("merge ./2.db").err()).contains("the subject A", "--same A", "--rename A=");
        assertThat(hashes(lab, "tragus.db")).hasSize(8);
        lab.ok("merge ./2.db --rename A=A2");
        lab.ok("merge ./2.db");
        assertThat(lab.ok("subjects list").out()).isEqualTo("subject,sessions\nA,1\nA2,1\nB,1\n");
    }

    @Test
    void aNewerDatabaseIsRefusedUntouched() throws Exception {
        Lab lab = lab();
        attend(lab, "A", "2.db");
        Prerequisites.programs("sqlite3");
        lab.program("sqlite3", "2.db", "PRAGMA user_version = 999");
        byte[] before = Files.readAllBytes(folder.resolve("2.db"));
        assertThat(lab.attempt("merge ./2.db").err()).contains("a later version");
        assertThat(folder.resolve("2.db")).hasBinaryContent(before);
        assertThat(folder.resolve("tragus.db")).doesNotExist();
    }
}
