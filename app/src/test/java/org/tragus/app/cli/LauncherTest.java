package org.tragus.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;
import org.tragus.stimuli.testing.Prerequisites;

/** The launcher in a stand-in checkout, where mvn and java are scripts that say how they were called. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path source;

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder.resolve("bin")).resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Tragus.Result launch() throws Exception {
        ProcessBuilder builder = new ProcessBuilder("sh", folder.resolve("link").toString(), "check", "my study.yaml")
                .directory(folder.resolve("bin").toFile());
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        Process process = builder.start();
        return new Tragus.Result(
                process.waitFor(),
                new String(process.getInputStream().readAllBytes(), UTF_8),
                new String(process.getErrorStream().readAllBytes(), UTF_8));
    }

    @BeforeEach
    void createCheckout() throws IOException {
        Assumptions.assumeTrue(File.separatorChar == '/', "Windows has tragus.cmd");
        Path checkout = folder.resolve("check out");
        source = Files.createFile(
                Files.createDirectories(checkout.resolve("app/src/main")).resolve("Main.java"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createFile(checkout.resolve("app/pom.xml"));
        Files.createSymbolicLink(
                folder.resolve("link"),
                Files.copy(Prerequisites.projectRoot().resolve("tragus"), checkout.resolve("tragus")));
        script("mvn", "echo chatter; mkdir -p app/target/lib; touch app/target/tragus.jar");
        script("java", "for last; do :; done; echo \"$(basename \"$PWD\")|$last\"; exit 7");
    }

    @Test
    void theProgramRunsInTheCallersFolder() throws Exception {
        assertThat(launch().out()).isEqualTo("bin|my study.yaml\n");
    }

    @Test
    void theBuildPrintsToStandardError() throws Exception {
        assertThat(launch().err()).contains("chatter");
    }

    @Test
    void anUnchangedCheckoutIsNotBuiltAgain() throws Exception {
        Tragus.Result first = launch();
        assertThat(launch()).isEqualTo(new Tragus.Result(7, first.out(), ""));
    }

    @Test
    void aFailedRebuildDoesNotRunTheOldProgram() throws Exception {
        launch();
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        script("mvn", "exit 1");
        Tragus.Result broken = launch();
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).contains("the build failed");
    }
}
