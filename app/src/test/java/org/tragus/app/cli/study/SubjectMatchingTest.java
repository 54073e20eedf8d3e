package org.tragus.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.app.testing.Lab;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Database;

/** A session is the intended person's, and is heard through that person's own HRTF. */
class SubjectMatchingTest {
    private static final String RUN = "run ./p.yaml --listener script:1 --subject ";

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void importSubjects() throws IOException {
        lab = new Lab(folder);
        lab.write("p.yaml", Drafts.SMALL);
        importTable("id,hrtf\nS01,builtin:sphere\n");
    }

    private void importTable(String table) throws IOException {
        lab.write("s.csv", table);
        lab.ok("subjects import ./s.csv");
    }

    /** Each session's subject and HRTF, as they are stored. */
    private List<String> stored() {
        try (Database database = Database.open(folder.resolve("tragus.db"))) {
            return database.sessions().stream()
                    .map(session -> session.subject() + " "
                            + session.provenance().parameters().get("hrtf"))
                    .toList();
        }
    }

    @Test
    void eachValueIsShownWithItsSource() {
        assertThat(lab.ok(RUN + "S01").err()).contains("hrtf = builtin:sphere (from the attributes of S01)");
        assertThat(lab.ok(RUN + "S02").err()).contains("hrtf = none (the study's default)");
        assertThat(lab.ok(RUN + "S03 --set hrtf=none").err()).contains("hrtf = none (from --set)");
    }

    @Test
    void aScriptIsWarnedOfANearMatch() {
        assertThat(lab.ok(RUN + "s1").err()).contains("warning", "has no subject s1, but it has S01");
        assertThat(stored()).containsExactly("s1 none");
    }

    @Test
    void atATerminalANearMatchCanBeChosen() {
        lab.atTerminal("yes\n1\n", RUN + "s01");
        assertThat(stored()).containsExactly("S01 builtin:sphere");
    }

    @Test
    void stoppingAtAQuestionStoresNothing() {
        assertThat(lab.atTerminal("q\n", RUN + "s01").status()).isEqualTo(2);
        assertThat(stored()).isEmpty();
    }

    @Test
    void aScriptIsWarnedWhenAFlagReplacesTheSubjectsOwnValue() {
        assertThat(lab.ok(RUN + "S01 --set hrtf=none").err()).contains("warning: S01 has their own hrtf");
        assertThat(stored()).containsExactly("S01 none");
    }

    @Test
    void atATerminalTheSubjectsOwnValueCanBeChosenOverAFlag() {
        lab.atTerminal("1\n", RUN + "S01 --set hrtf=none");
        assertThat(stored()).containsExactly("S01 builtin:sphere");
    }

    @Test
    void anotherSubjectsFileDrawsAWarning() throws IOException {
        lab.ok("hrtf modify builtin:sphere --modify swap-ears --modify swap-ears -o ./S05.sofa");
        importTable("id,hrtf\nS05,S05.sofa\n");
        assertThat(lab.ok(RUN + "S06 --set hrtf=" + folder.resolve("S05.sofa")).err())
                .contains("belongs to S05 and not to S06");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HRTF file", "hrtf_path", "HRTFs", "hrft", "Own HRIR"})
    void aScriptIsWarnedOfAColumnThatWasMeantForAParameter(String heading) throws IOException {
        importTable("id," + heading + "\nS02,builtin:sphere\n");
        assertThat(lab.ok(RUN + "S02").err())
                .contains("warning: no parameter uses the attribute", "name the column hrtf");
    }

    @Test
    void anUnrelatedColumnDrawsNoWarning() throws IOException {
        importTable("id,age,hrtf measured on\nS02,31,Monday\n");
        assertThat(lab.ok(RUN + "S02").err()).doesNotContain("no parameter uses");
    }

    @Test
    void aColumnChosenAtATerminalStillHoldsWhenTheSessionContinues() throws IOException {
        importTable("id,HRTF file\nS02,builtin:sphere\n");
        lab.atTerminal("1\n", RUN + "S02");
        assertThat(lab.ok("run ./p.yaml --listener script:11 --subject S02").err())
                .contains("Continuing after trial 1");
        assertThat(stored()).containsExactly("S02 builtin:sphere");
    }

    @Test
    void aSubjectWithoutTheAttributeThatOthersHaveDrawsAWarning() {
        assertThat(lab.ok(RUN + "S50").err()).contains("S50 has no hrtf of their own");
    }

    @Test
    void aFileThatTwoSubjectsShareDrawsAWarning() throws IOException {
        Files.createFile(folder.resolve("S05.sofa"));
        importTable("id,hrtf\nS05,S05.sofa\nS06,S05.sofa\n");
        lab.ok("hrtf modify builtin:sphere --modify swap-ears --modify swap-ears -o ./new.sofa");
        Files.move(folder.resolve("new.sofa"), folder.resolve("S05.sofa"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(lab.ok(RUN + "S06").err()).contains("is also that of S05");
    }

    @Test
    void aNewDatabaseBesideAnotherDrawsAWarning() {
        assertThat(lab.ok(RUN + "S01 --db ./typo.db").err())
                .contains("is a new database, although its folder has tragus.db");
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.csv", "study-key.csv"})
    void anExportNeverReplacesWhatTellsWhoIsWho(String file) {
        lab.ok(RUN + "S01");
        lab.ok("archive --replace-ids -o ./study.zip");
        assertThat(lab.attempt("export trials -o ./" + file).err()).contains("is never replaced");
    }

    @Test
    void anArchiveNeverReplacesAnother() {
        lab.ok(RUN + "S01");
        lab.ok("archive -o ./study.zip");
        assertThat(lab.attempt("archive -o ./study.zip").err()).contains("is never replaced");
    }

    @Test
    void subjectsWithTheirOwnMeasurementsStayOneGroup() throws IOException {
        lab.write("p.yaml", Drafts.edit(Drafts.SMALL, "60 ms", "$length", "hrtf: none", "hrtf: none\n  length: 60 ms"));
        importTable("id,length\nA,61 ms\nB,62 ms\n");
        Stream.of("A", "B").forEach(id -> lab.ok(RUN + id));
        assertThat(lab.ok("export thresholds --per subject").err()).contains("count as one group");
    }

    @Test
    void anEditedDefaultKeepsResultsApart() throws IOException {
        for (String length : List.of("61", "62")) {
            lab.write(
                    "p.yaml",
                    Drafts.edit(
                            Drafts.SMALL, "60 ms", "$length", "hrtf: none", "hrtf: none\n  length: " + length + " ms"));
            lab.ok(RUN + "P" + length);
        }
        assertThat(lab.ok("export thresholds --per subject").column("setup"))
                .containsExactly("length=61 ms", "length=62 ms");
    }

    @Test
    void importingANearMatchDrawsAWarning() throws IOException {
        lab.write("s.csv", "id,age\nS1,31\n");
        assertThat(lab.ok("subjects import ./s.csv").err()).contains("S1 is added as a new subject beside S01");
    }

    @Test
    void aRenamedSubjectContinuesTheirSession() {
        lab.ok(RUN + "S01");
        lab.ok("subjects rename S01 P7");
        assertThat(lab.ok("run ./p.yaml --listener script:11 --subject P7").err())
                .contains("Continuing after trial 1");
    }

    @Test
    void aRenamedSubjectKeepsTheirAttributes() throws Exception {
        lab.ok(RUN + "S01");
        lab.ok("subjects rename S01 P7");
        assertThat(lab.ok("subjects list").out()).isEqualTo("subject,sessions,hrtf\nP7,1,builtin:sphere\n");
    }

    @Test
    void renamingJoinsTwoSubjectsOnlyWhenTheyAreSaidToBeOne() {
        lab.ok(RUN + "s1");
        assertThat(lab.attempt("subjects rename s1 S01").err()).contains("add --same");
        lab.ok("subjects rename s1 S01 --same");
        assertThat(lab.ok("subjects list").out()).isEqualTo("subject,sessions,hrtf\nS01,1,builtin:sphere\n");
    }
}
