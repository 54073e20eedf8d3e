package org.tragus.app.workflow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.SmallStudy;
import org.tragus.app.testing.Tragus;

class OutputProtectionTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void runASession() throws IOException {
        lab = SmallStudy.in(folder.resolve("lab"));
    }

    @Test
    void nothingThatTheDatabaseNamesIsReplaced() throws IOException {
        assertRefused("study.yaml", "the protocol of session 1");
        assertRefused("lists/words.csv", "an input of session 1");
        assertRefused("lists/b/word.wav", "an input of session 1");
        assertRefused("ears/S02.sofa", "the hrtf of the subject S02");
    }

    @Test
    void aDatabaseIsKeptWhateverItsName() throws IOException {
        Files.copy(lab.folder().resolve("tragus.db"), lab.folder().resolve("last year.wav"));
        assertRefused("last year.wav", "is a database");
    }

    @Test
    void aTruncatedDatabaseIsKept() throws IOException {
        byte[] whole = Files.readAllBytes(lab.folder().resolve("tragus.db"));
        Files.write(lab.folder().resolve("cut"), Arrays.copyOf(whole, 5000));
        assertRefused("cut", "is a database");
    }

    @Test
    void aDatabasesLogIsNotWritten() {
        assertThat(render("tragus.db-wal").err()).contains("belongs to the database");
        assertThat(render("tragus.db-shm").status()).isEqualTo(2);
    }

    @Test
    void aLinkDoesNotHideAnInput() throws IOException {
        Files.createSymbolicLink(lab.folder().resolve("link.wav"), Path.of("lists/a/word.wav"));
        assertRefused("link.wav", "an input of session 1");
    }

    @Test
    void theInputsOfAMovedStudyAreKept() throws IOException {
        lab = new Lab(Files.move(lab.folder(), folder.resolve("moved")));
        assertRefused("ears/S02.sofa", "the hrtf of the subject S02");
        assertRefused("study.yaml", "the protocol of session 1");
    }

    @Test
    void theInputsOfACopiedStudyAreKept() throws IOException {
        lab = SmallStudy.copy(lab.folder(), folder.resolve("copy"));
        assertRefused("lists/a/word.wav", "an input of session 1");
    }

    @Test
    void aFolderOfResponsesGetsNoFurtherSound() throws IOException {
        Files.createDirectory(lab.folder().resolve("hrirs"));
        assertThat(render("hrirs/az0_el0.wav").status()).isZero();
        assertThat(render("hrirs/az30_el0.wav").status()).isZero();
        lab.ok("run ./study.yaml --subject S03 --listener random --set hrtf="
                + lab.folder().resolve("hrirs"));
        assertRefused("hrirs/az30_el0.wav", "part of an input of session 2");
        assertThat(render("hrirs/new.wav").err()).contains("would change its folder");
    }

    @Test
    void anEarlierOutputIsReplaced() throws IOException {
        lab.write("word.wav", "earlier");
        assertThat(render("word.wav").status()).isZero();
        assertThat(Files.readString(lab.folder().resolve("word.wav"), ISO_8859_1))
                .startsWith("RIFF");
    }

    @Test
    void lookingIntoAnOldDatabaseLeavesItAsItWas() throws IOException {
        lab = new Lab(Files.createDirectory(folder.resolve("old")));
        SmallStudy.resource("0.1.0.sqlite", lab.folder().resolve("pilot"));
        SmallStudy.resource("emitter.sofa", lab.folder().resolve("emitter.sofa"));
        byte[] before = Files.readAllBytes(lab.folder().resolve("pilot"));
        assertRefused("emitter.sofa", "an input of session 1");
        assertThat(lab.folder().resolve("pilot")).hasBinaryContent(before);
        assertThat(lab.folder().toFile().list()).containsExactlyInAnyOrder("pilot", "emitter.sofa");
    }

    private Tragus.Result render(String file) {
        return new Tragus(lab.folder()).run("render", "--hrtf", "none", "--sound", "impulse", "-o", "./" + file);
    }

    private void assertRefused(String file, String reason) throws IOException {
        byte[] before = Files.readAllBytes(lab.folder().resolve(file));
        Tragus.Result result = render(file);
        assertThat(result.err()).contains(reason);
        assertThat(result.status()).isEqualTo(2);
        assertThat(lab.folder().resolve(file)).hasBinaryContent(before);
    }
}
