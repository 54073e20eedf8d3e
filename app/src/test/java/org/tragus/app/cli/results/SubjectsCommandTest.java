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

class SubjectsCommandTest {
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
    void aWorkbookIsImportedAsItIsDisplayed() throws Exception {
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
    void removalNeedsConsent() throws Exception {
        Lab lab = lab();
        attend(lab, "A", "tragus.db");
        List<String> before = hashes(lab, "tragus.db");
        assertThat(lab.attempt("subjects remove A").status()).isNotZero();
        assertThat(hashes(lab, "tragus.db")).isEqualTo(before);
    }

    @Test
    void removalLeavesNoByteBehind() throws Exception {
        Lab lab = lab();
        lab.write("s.csv", "id,note\nGONE-4711,tinnitus\n");
        lab.ok("subjects import ./s.csv");
        attend(lab, "GONE-4711", "tragus.db");
        attend(lab, "B", "tragus.db");
        List<String> before = hashes(lab, "tragus.db");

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
    void removalEmptiesEveryTable() throws Exception {
        Prerequisites.programs("sqlite3");
        Lab lab = lab();
        lab.write("q.yaml", Drafts.POINTING);
        lab.ok("run ./q.yaml --listener acoustic --subject C");
        lab.ok("subjects remove C --yes");
        assertThat(lab.program("sqlite3", "tragus.db", ".dump"))
                .doesNotContainPattern("INSERT INTO (?!sqlite_sequence)");
    }
}
