package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.testing.Prerequisites;

class ReplayTest {
    @TempDir
    Path folder;

    private Tragus tragus;

    /** Interpolation, resampling, spectral changes, a headphone filter, and a live block. */
    @BeforeEach
    void runASession() throws Exception {
        tragus = new Tragus(Files.createDirectory(folder.resolve("lab")));
        Files.copy(Prerequisites.shared("data/sofa/MRT01_normalised.sofa"), folder.resolve("lab/own.sofa"));
        String text = Drafts.edit(
                Drafts.SMALL,
                "trials: 4",
                "trials: 1",
                "[30, 330]",
                "[35]",
                "- itd-widen",
                "- phase-mix: 0.3\n        - complex-smoothing: 0.5 oct\n        - itd-widen",
                "hrtf: none",
                "hrtf: none\n  filter: " + Prerequisites.shared("data/headphones/HD600-ready-made-filter.wav"),
                "audio:",
                "audio:\n  headphones: {filter: $filter}");
        String live = Drafts.edit(
                Drafts.POINTING.substring(Drafts.POINTING.indexOf("  - name")),
                "builtin:sphere",
                "$hrtf",
                "[30, 70]",
                "[70]");
        Files.writeString(folder.resolve("lab/study.yaml"), text + live);
        assertThat(tragus.start(
                                Map.of(),
                                "run",
                                "study.yaml",
                                "--subject",
                                "A",
                                "--listener",
                                "random",
                                "--set",
                                "hrtf=own.sofa")
                        .waitFor())
                .as(tragus.said())
                .isZero();
    }

    @Test
    void aTrialComesOutWithItsStoredHashEvenAfterTheFolderHasMoved() throws Exception {
        tragus = new Tragus(Files.move(folder.resolve("lab"), folder.resolve("archive")));
        List<String> hashes =
                tragus.run("export", "trials", "--db", "./tragus.db").column("audio_sha256");
        for (int trial = 1; trial <= 2; trial++) {
            assertThat(tragus.run(
                                    "replay",
                                    "--db",
                                    "./tragus.db",
                                    "--session",
                                    "1",
                                    "--trial",
                                    "" + trial,
                                    "-o",
                                    "./out.wav")
                            .err())
                    .contains("own.sofa has the stored hash");
            byte[] file = Files.readAllBytes(folder.resolve("archive/out.wav"));
            assertThat(Sha256.of(Arrays.copyOfRange(file, 58, file.length))).isEqualTo(hashes.get(trial - 1));
        }
    }

    @Test
    void aChangedInputFailsTheVerificationByNameUntilTheOriginalIsGiven() throws Exception {
        Path original = Files.move(folder.resolve("lab/own.sofa"), folder.resolve("kept.sofa"));
        assertThat(tragus.run("replay", "--verify", "--db", "./tragus.db").out())
                .contains("own.sofa: no such file");
        Files.copy(Prerequisites.shared("data/sofa/THK_KU100_HRIR_CIRC360.sofa"), folder.resolve("lab/own.sofa"));
        Tragus.Result changed = tragus.run("replay", "--verify", "--db", "./tragus.db");
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.out()).contains("2 of 2 trials differ", "own.sofa have changed");
        assertThat(tragus.run("replay", "--verify", "--db", "./tragus.db", "--set", "hrtf=" + original)
                        .status())
                .isZero();
    }

    @Test
    void theSamplesAreTheSameInterpreted() throws Exception {
        assertThat(tragus.start(Map.of("JDK_JAVA_OPTIONS", "-Xint"), "replay", "--verify")
                        .waitFor())
                .as(tragus.said())
                .isZero();
    }

    @Test
    void theSamplesAreTheSameOnAnotherVersionOfJava() throws Exception {
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        Optional<Path> other;
        try (Stream<Path> homes = Files.list(own.getParent())) {
            other = homes.filter(home -> home.getFileName()
                            .toString()
                            .matches(Runtime.version().feature() == 17 ? ".*\\b2\\d\\b.*" : ".*\\b17\\b.*"))
                    .map(home -> home.resolve("bin/java"))
                    .filter(Files::isExecutable)
                    .findFirst();
        }
        Prerequisites.need(other.isPresent(), "there is no second JDK beside this one");
        assertThat(tragus.start(List.of(other.orElseThrow().toString()), Map.of(), "replay", "--verify")
                        .waitFor())
                .as(tragus.said())
                .isZero();
    }
}
