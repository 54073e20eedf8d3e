package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.toolbox.compare.HrtfComparison;

/** What the commands do with a model that is trained once, on 20 subjects of HUTUBS. */
class TrainedModelTest {
    private static final String USE_BAD_MODEL =
            "hrtf individualize --model ./bad.model --anthropometry ./all.csv --subject 40 -o ./s.sofa";

    @TempDir
    static Path folder;

    private static Lab lab;
    private static Path hutubs;
    private static Tragus.Result trained;

    @BeforeAll
    static void train() throws Exception {
        lab = new Lab(folder);
        hutubs = Prerequisites.shared("data/hutubs");
        Path table = Files.copy(hutubs.resolve("AnthropometricMeasures.csv"), folder.resolve("all.csv"));
        Files.write(folder.resolve("known.csv"), Files.readAllLines(table).subList(0, 22));
        trained = lab.ok("hrtf train --database " + hutubs + " --anthropometry ./known.csv -o ./m.model");
    }

    @Test
    void trainingNamesTheSubjectsThatItLeavesOut() throws Exception {

        assertThat(trained.err()).contains("subject 18 lacks x1", "20 subjects");
    }

    @Test
    void trainingScoresEachMethod() throws Exception {

        assertThat(trained.column("method")).contains("ridge", "mean", "polynomial");
    }

    @Test
    void aModelServesAStrangerBetterThanTheMean() throws Exception {

        Map<String, Double> issd = new HashMap<>();
        for (int subject = 40; subject < 44; subject++) {
            Hrtf own = HrtfSource.open(
                            hutubs.resolve("pp" + subject + "_HRIRs_measured.sofa")
                                    .toString(),
                            0)
                    .hrtf();
            for (String method : List.of("ridge", "mean")) {
                lab.ok("hrtf individualize --model ./m.model --anthropometry ./all.csv --subject " + subject
                        + " --method " + method + " -o ./s.sofa");
                HrtfComparison pair = HrtfComparison.of(
                        own,
                        HrtfSource.open(folder.resolve("s.sofa").toString(), 0).hrtf());
                assertThat(pair.second().directions()).isEqualTo(own.directions());
                assertThat(pair.second().at(new Direction(90, 0)).itdSeconds())
                        .isCloseTo(own.at(new Direction(90, 0)).itdSeconds(), within(90e-6));
                issd.merge(method, pair.levels(own).issd(pair.levels(pair.second())), Double::sum);
            }
        }
        assertThat(issd.get("ridge")).isLessThan(issd.get("mean"));
    }

    @Test
    void aModelRunsAllFiveBlocksOnceTheMeasurementsAreImported() throws Exception {

        String run = "run front-back --subject 40 --listener random --set model=" + folder.resolve("m.model")
                + " --set hrtf=" + hutubs.resolve("pp40_HRIRs_measured.sofa");
        assertThat(lab.attempt(run).err()).contains("subjects import");
        lab.ok("subjects import ./all.csv");
        lab.ok(run);
        assertThat(lab.ok("export trials").column("block"))
                .hasSize(150)
                .containsOnly("individual", "mirrored", "rebuilt", "estimated-within", "estimated-without");
        lab.ok("replay --verify");
    }

    @Test
    void aModelGivesItdsForAHeadsSize() throws Exception {

        assertThat(lab
                        .ok("hrtf itd builtin:sphere --modify itd-model=model=" + folder.resolve("m.model")
                                + ",head-width=15cm,head-depth=19cm,apply=shift")
                        .column("itd_us")
                        .stream()
                        .mapToDouble(Double::parseDouble)
                        .max()
                        .orElseThrow())
                .isBetween(600.0, 750.0);
    }

    @Test
    void aDamagedModelIsRefused() throws Exception {

        byte[] bytes = Files.readAllBytes(folder.resolve("m.model"));

        bytes[bytes.length - 100] ^= 1;
        Files.write(folder.resolve("bad.model"), bytes);
        assertThat(lab.attempt(USE_BAD_MODEL).err()).contains("damaged");
    }

    @Test
    void aModelOfALaterVersionIsRefused() throws Exception {
        byte[] bytes = Files.readAllBytes(folder.resolve("m.model"));
        bytes[21] = 2;
        Files.write(folder.resolve("bad.model"), bytes);
        assertThat(lab.attempt(USE_BAD_MODEL).err()).contains("version 2");
    }
}
