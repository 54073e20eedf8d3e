package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.SmallStudy;
import org.tragus.app.testing.Tragus;
import org.tragus.results.store.replay.AttributeFiles;

class MovedInputsTest {
    private static final String MATCH = "session 1 (S01): all 3 trials match";

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void runASession() throws IOException {
        lab = SmallStudy.in(folder.resolve("lab"));
    }

    @Test
    void aMovedStudyFindsTheHrtfFromTheSubjectsTable() throws IOException {
        Tragus.Result result = moved().ok("replay --verify");
        assertThat(result.out()).contains(MATCH);
        assertThat(result.err()).contains(folder.resolve("moved/ears/S01.sofa") + " has the stored hash");
    }

    @Test
    void aCopyUsesItsOwnFileOnceTheOriginalHasChanged() throws IOException {
        Lab copy = SmallStudy.copy(lab.folder(), folder.resolve("copy"));
        SmallStudy.tone(lab.folder().resolve("lists/a/word.wav"), 100);
        assertThat(copy.ok("replay --verify").err())
                .contains(copy.folder().resolve("lists/a/word.wav").toString());
    }

    @Test
    void filesOfOneNameAreToldApartByTheirHashes() throws IOException {
        Files.move(lab.folder().resolve("lists/a"), lab.folder().resolve("c"));
        Files.move(lab.folder().resolve("lists/b"), lab.folder().resolve("lists/a"));
        assertThat(lab.ok("replay --verify").out()).contains(MATCH);
    }

    @Test
    void aMergedDatabaseInAnotherFolderFindsTheMovedFiles() throws IOException {
        moved();
        Lab above = new Lab(folder);
        above.ok("merge ./moved/tragus.db --db ./merged.db");
        assertThat(above.ok("replay --verify --db ./merged.db").out()).contains(MATCH);
    }

    @Test
    void aStudyFromWindowsReplays() throws Exception {
        SmallStudy.asFromWindows(lab.folder());
        assertThat(moved().ok("replay --verify").out()).contains(MATCH);
    }

    @Test
    void anHrtfThatJoinedItsFolderLaterIsNotTaken() throws IOException {
        lab.write("sets.yaml", SmallStudy.SETS);
        lab.ok("run ./sets.yaml --subject S02 --listener random");
        SmallStudy.resource("emitter.sofa", lab.folder().resolve("ears/S00.sofa"));
        assertThat(lab.ok("replay --verify").out()).contains("session 2 (S02): all 2 trials match");
    }

    @Test
    void aSubjectsFilesFollowTheMovedFolder() throws IOException {
        Path database = moved().folder().resolve("tragus.db");
        List<String> notes = new ArrayList<>();
        for (String subject : List.of("S01", "S02")) {
            assertThat(AttributeFiles.of(database, subject, notes::add))
                    .containsEntry(
                            "hrtf",
                            folder.resolve("moved/ears/" + subject + ".sofa").toString());
        }
        assertThat(notes).hasSize(2);
    }

    @Test
    void aNewSessionStartsAfterTheMove() throws IOException {
        assertThat(moved().ok("run ./study.yaml --subject S02 --listener random")
                        .err())
                .contains(folder.resolve("moved/ears/S02.sofa").toString());
    }

    @Test
    void aSubjectsFileIsNotReplacedByOneWithAnotherHash() throws IOException {
        Path moved = moved().folder();
        SmallStudy.resource("two-distances.sofa", moved.resolve("ears/S01.sofa"));
        assertThat(AttributeFiles.of(moved.resolve("tragus.db"), "S01", note -> {}))
                .containsEntry("hrtf", folder.resolve("lab/ears/S01.sofa").toString());
    }

    @Test
    void aDeletedFileIsNotTakenForAnotherOfItsName() throws IOException {
        Files.move(lab.folder().resolve("ears/S02.sofa"), lab.folder().resolve("S02.sofa"));
        assertThat(AttributeFiles.of(lab.folder().resolve("tragus.db"), "S02", note -> {}))
                .containsEntry("hrtf", folder.resolve("lab/ears/S02.sofa").toString());
    }

    private Lab moved() throws IOException {
        return new Lab(Files.move(lab.folder(), folder.resolve("moved")));
    }
}
