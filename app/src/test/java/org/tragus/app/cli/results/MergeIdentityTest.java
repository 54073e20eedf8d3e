package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.testing.Prerequisites;

/** Which subjects a merge takes for one person, and what it keeps of notes and exclusions. */
class MergeIdentityTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void writeStudy() throws IOException {
        lab = new Lab(folder);
        lab.write("p.yaml", Drafts.SMALL);
    }

    private void enrol(String database, String table, String... attending) throws IOException {
        lab.write("s.csv", table);
        lab.ok("subjects import ./s.csv --db ./" + database);
        Stream.of(attending)
                .forEach(id -> lab.ok("run ./p.yaml --listener script:1 --subject " + id + " --db ./" + database));
    }

    @Test
    void namesakesWithEqualAttributesAreNotTakenForOnePerson() throws IOException {
        enrol("tragus.db", "id,sex\nA,f\n", "A");
        enrol("2.db", "id,sex\nA,f\n", "A");
        assertThat(lab.attempt("merge ./2.db").err()).contains("no session is shared");
        lab.ok("merge ./2.db --same A");
        assertThat(lab.ok("subjects list").out()).isEqualTo("subject,sessions,sex\nA,2,f\n");
    }

    @Test
    void attributesAreNotGivenToANamesakeWhoHasSessions() throws IOException {
        enrol("tragus.db", "id,sex\nA,f\n", "A");
        enrol("2.db", "id,sex,age\nA,f,31\n");
        assertThat(lab.attempt("merge ./2.db").status()).isEqualTo(2);
    }

    @Test
    void oneTableImportedInTwoBoothsMergesWithoutAQuestion() throws IOException {
        enrol("tragus.db", "id,sex\nA,f\nB,m\nC,f\n", "A");
        enrol("2.db", "id,sex\nA,f\nB,m\nC,f\n", "B");
        lab.ok("merge ./2.db");
        assertThat(lab.ok("subjects list").column("sessions")).containsExactly("1", "1", "0");
    }

    @Test
    void aRenamedSubjectDoesNotComeBackFromAnotherBoothsUnusedRow() throws IOException {
        enrol("1.db", "id,sex\nA,f\n");
        enrol("2.db", "id,sex\nA,f\n", "A");
        lab.ok("merge ./1.db ./2.db");
        lab.ok("subjects rename A P");
        lab.ok("merge ./1.db ./2.db");
        assertThat(lab.ok("subjects list").column("subject")).containsExactly("P");
    }

    @Test
    void aNewIdThatIsTakenIsAClash() throws IOException {
        enrol("tragus.db", "id,sex\nA,f\nB,f\n", "A");
        enrol("2.db", "id,sex\nA,f\nC,f\n", "A");
        assertThat(lab.attempt("merge ./2.db --rename A=B").err()).contains("would join");
        assertThat(lab.attempt("merge ./2.db --rename A=C").err()).contains("would join");
    }

    @Test
    void aRenameThatWouldChangeNothingIsRefused() throws IOException {
        enrol("2.db", "id,sex\nA,f\n", "A");
        assertThat(lab.attempt("merge ./2.db --rename A=B").err()).contains("would change nothing");
    }

    @Test
    void theSameMergeWithARenameCanBeRunAgain() throws IOException {
        enrol("tragus.db", "id,age\nA,20\nB,21\n", "A");
        enrol("2.db", "id,age\nA,30\nB,31\n", "A");
        lab.ok("merge ./2.db --rename A=A2 --rename B=B2");
        lab.ok("merge ./2.db --rename A=A2 --rename B=B2");
        assertThat(lab.ok("subjects list").out()).isEqualTo("subject,sessions,age\nA,1,20\nA2,1,30\nB,0,21\nB2,0,31\n");
    }

    @Test
    void annotationsOfBothCopiesSurviveAnUpdate() throws IOException {
        enrol("2.db", "id,age\nA,30\n", "A");
        lab.ok("merge ./2.db");
        lab.ok("sessions note 1 from the office");
        lab.ok("sessions exclude 1 --run 1 --reason noise");
        lab.ok("run ./p.yaml --listener script:111 --subject A --db ./2.db");
        lab.ok("sessions note 1 from the booth --db ./2.db");
        lab.ok("merge ./2.db");
        lab.ok("merge ./2.db");
        assertThat(lab.ok("sessions list").out())
                .contains(",3,,run 1: noise,", "from the booth")
                .containsOnlyOnce("from the office");
    }

    @Test
    void anExclusionThatWasTakenBackStaysSoAfterAnotherMerge() throws IOException {
        enrol("2.db", "id,age\nA,30\n", "A");
        lab.ok("sessions exclude 1 --reason noise --db ./2.db");
        lab.ok("merge ./2.db");
        assertThat(lab.ok("sessions list").column("excluded")).containsExactly("noise");
        lab.ok("sessions include 1");
        lab.ok("merge ./2.db");
        assertThat(lab.ok("sessions list").column("excluded")).containsExactly("");
    }

    @Test
    void aBoothsDatabaseOfAnEarlierReleaseIsMergedWithoutBeingChanged() throws IOException {
        Path released = Prerequisites.projectRoot().resolve("app/src/test/resources/released/0.1.0/tragus.sqlite");
        Files.copy(released, folder.resolve("old.db"));
        lab.ok("merge ./old.db");
        assertThat(lab.ok("sessions list").column("subject")).containsExactly("S01", "S02");
        assertThat(folder.resolve("old.db")).hasSameBinaryContentAs(released);
    }
}
