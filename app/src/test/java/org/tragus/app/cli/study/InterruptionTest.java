package org.tragus.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.testing.Prerequisites;

class InterruptionTest {
    @TempDir
    Path folder;

    private static List<List<String>> comparable(Tragus.Result table) {
        return Stream.of("session", "trial", "run", "azimuth", "value", "expected", "response", "audio_sha256")
                .map(table::column)
                .toList();
    }

    @Test
    void aSessionKilledRepeatedlyEndsLikeOneNeverInterrupted() throws Exception {
        Tragus tragus = new Tragus(folder);
        Files.writeString(
                folder.resolve("study.yaml"),
                Drafts.edit(Drafts.CHAINED, "trials: 3", "trials: 100", "40 ms", "400 ms"));
        String[] run = {
            "run", "study.yaml", "--subject", "S01", "--seed", "11", "--listener", "psychometric:threshold=100us"
        };
        Random random = new Random(1);
        for (int kill = 0; kill < 7; kill++) {
            Process process = tragus.start(Map.of(), run);
            try {
                while (kill == 0 && process.isAlive() && !Files.exists(folder.resolve("tragus.db"))) {
                    Thread.sleep(1);
                }
                tragus.awaitTrials(process, kill == 0 ? 0 : tragus.storedTrials() + 1 + random.nextInt(20), () -> {});
                assertThat(process.isAlive()).as(tragus.said()).isTrue();
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
        assertThat(tragus.start(Map.of(), run).waitFor()).isZero();
        assertThat(tragus.said()).contains("Continuing after trial");
        tragus.run(
                "run",
                "./study.yaml",
                "--subject",
                "S01",
                "--seed",
                "11",
                "--listener",
                "psychometric:threshold=100us",
                "--db",
                "./unbroken.db");
        assertThat(comparable(tragus.run("export", "trials", "--db", "./tragus.db")))
                .isEqualTo(comparable(tragus.run("export", "trials", "--db", "./unbroken.db")));
        assertThat(tragus.run("export", "thresholds", "--db", "./tragus.db"))
                .isEqualTo(tragus.run("export", "thresholds", "--db", "./unbroken.db"));
    }

    @Test
    void aSecondProgramIsTurnedAwayUntilTheFirstIsKilled() throws Exception {
        Tragus tragus = new Tragus(folder);
        Files.writeString(folder.resolve("study.yaml"), Drafts.edit(Drafts.SMALL, "trials: 4", "trials: 10000"));
        String[] second = {"run", "./study.yaml", "--subject", "S01", "--db", "./tragus.db", "--listener", "script:1"};
        Process first = tragus.start(Map.of(), "run", "study.yaml", "--subject", "S01", "--listener", "random");
        try {
            tragus.awaitTrials(first, 1, () -> {});
            assertThat(tragus.run(second).err()).contains("another program is already running");
        } finally {
            first.destroyForcibly().waitFor();
        }
        assertThat(tragus.run(second).err()).contains("Continuing after trial");
    }

    @Test
    void aDiskThatFillsStopsTheSessionWithEarlierTrialsIntact() throws Exception {
        Prerequisites.programs("prlimit");
        Tragus tragus = new Tragus(folder);
        Files.writeString(folder.resolve("study.yaml"), Drafts.edit(Drafts.SMALL, "trials: 4", "trials: 10000"));
        Process process = tragus.start(Map.of(), "run", "study.yaml", "--subject", "S01", "--listener", "random");
        try {
            tragus.awaitTrials(process, 5, () -> {});
            // From now on the system refuses to write beyond the first 4 kB of any file.
            assertThat(new ProcessBuilder("prlimit", "--pid", "" + process.pid(), "--fsize=4096")
                            .start()
                            .waitFor())
                    .isZero();
            assertThat(process.waitFor()).isEqualTo(1);
        } finally {
            process.destroyForcibly();
        }
        assertThat(tragus.said()).contains("tragus.db: the d").doesNotContain("\tat ");
        assertThat(tragus.storedTrials()).isGreaterThanOrEqualTo(5);
        assertThat(tragus.run("replay", "--verify", "--db", "./tragus.db").status())
                .isZero();
    }
}
