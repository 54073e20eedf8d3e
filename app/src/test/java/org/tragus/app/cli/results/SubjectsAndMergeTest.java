package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.testing.Prerequisites;

class SubjectsAndMergeTest {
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
    void aWorkbookKeepsItsIdsAndUnits() throws Exception {
        Lab lab = lab();
        lab.pandas("""
            book = openpyxl.Workbook()
            for row in [['Subjects'], [], ['ID', 'Head width (mm)'], ['007', 151.5], [8, 149], [12, None]]: book.active.append(row)
            book.active['A5'].number_format = '000'
            book.save('s.xlsx')
            """);
        lab.ok("subjects import ./s.xlsx");
        assertThat(lab.ok("subjects list").out())
                .isEqualTo("subject,sessions,head-width\n007,0,151.5 mm\n008,0,149 mm\n12,0,\n");
    }

    @Test
    void aSpreadsheetsHabitsReadLikeACleanTable() throws Exception {
        Lab lab = lab();
        Files.writeString(
                folder.resolve("s.csv"),
                "Heads\r\n\r\nID;Width [mm]\r\n007;1,515E+02\r\nTotal;151,5\r\n",
                StandardCharsets.UTF_16);
        lab.ok("subjects import ./s.csv");
        assertThat(lab.ok("subjects list").out()).isEqualTo("subject,sessions,width\n007,0,1.515E+02 mm\n");
    }

    @Test
    void aBadTableImportsNothing() throws Exception {
        Lab lab = lab();
        attend(lab, "A", "tragus.db");
        lab.write("s.csv", "id,age\nB,30\nB,31\n");
        assertThat(lab.attempt("subjects import ./s.csv").err()).contains("s.csv:3", "twice");
        assertThat(lab.ok("subjects list").column("subject")).containsExactly("A");
    }

    @Test
    void anAttributeSetsTheParameterOfItsNameUnlessTheCommandDoes() throws Exception {
        Lab lab = lab();
        lab.write("s.csv", "id,HRTF\nA,builtin:sphere\nB,builtin:sphere\n");
        lab.ok("subjects import ./s.csv");
        String run = "run ./p.yaml --seed 1 --listener random --subject ";
        lab.ok(run + "A");
        lab.ok(run + "B --set hrtf=none");
        lab.ok(run + "A --set hrtf=builtin:sphere --db ./sphere.db");
        lab.ok(run + "B --db ./none.db");
        assertThat(hashes(lab, "tragus.db"))
                .startsWith(hashes(lab, "sphere.db").toArray(String[]::new))
                .endsWith(hashes(lab, "none.db").toArray(String[]::new));
        assertThat(hashes(lab, "sphere.db")).isNotEqualTo(hashes(lab, "none.db"));
    }

    @Test
    void removalNeedsConsentAndLeavesNoByteBehind() throws Exception {
        Lab lab = lab();
        lab.write("s.csv", "id,note\nGONE-4711,tinnitus\n");
        lab.ok("subjects import ./s.csv");
        attend(lab, "GONE-4711", "tragus.db");
        attend(lab, "B", "tragus.db");
        List<String> before = hashes(lab, "tragus.db");
        assertThat(lab.attempt("subjects remove GONE-4711").status()).isNotZero();
        assertThat(hashes(lab, "tragus.db")).isEqualTo(before);
        lab.ok("subjects remove GONE-4711 --yes");
        assertThat(hashes(lab, "tragus.db")).isEqualTo(before.subList(8, 16));
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(
                            path -> Files.isRegularFile(path) && path.toString().contains("tragus.db"))
                    .toList()) {
                assertThat(file + Files.readString(file, StandardCharsets.ISO_8859_1))
                        .doesNotContain("GONE-4711", "tinnitus", before.get(0));
            }
        }
    }

    @Test
    void mergingLosesNothingAndAddsNothingTwice() throws Exception {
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
    void everyTableOfASessionIsOneThatIsMergedAndErased() throws Exception {
        Lab lab = lab();
        lab.write("q.yaml", Drafts.POINTING);
        lab.ok("run ./q.yaml --listener acoustic --subject C --db ./1.db");
        lab.ok("merge ./1.db");
        Prerequisites.programs("sqlite3");
        assertThat(lab.program("sqlite3", "tragus.db", ".dump")).isEqualTo(lab.program("sqlite3", "1.db", ".dump"));
        lab.ok("subjects remove C --yes");
        assertThat(lab.program("sqlite3", "tragus.db", ".dump"))
                .doesNotContainPattern("INSERT INTO (?!sqlite_sequence)");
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
