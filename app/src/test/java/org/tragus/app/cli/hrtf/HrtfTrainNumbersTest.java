package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Lab;
import org.tragus.stimuli.testing.Prerequisites;

/** Trains on HUTUBS's subjects 1 to 8. The expected values come from app/src/test/python/hrtf_reference.py. */
class HrtfTrainNumbersTest {
    @TempDir
    static Path folder;

    private static Path hutubs;
    private static PrintedTable scores;

    @BeforeAll
    static void train() throws IOException {
        hutubs = Prerequisites.shared("data/hutubs");
        Path table = hutubs.resolve("AnthropometricMeasures.csv");
        Files.write(folder.resolve("known.csv"), Files.readAllLines(table).subList(0, 9));
        Lab lab = new Lab(folder);
        scores = new PrintedTable(
                lab.ok("hrtf train --database " + hutubs + " --anthropometry ./known.csv -o ./m.model"));
        lab.ok("hrtf individualize --model ./m.model --anthropometry " + table
                + " --subject 40 --method scaling -o ./scaled.sofa");
    }

    private static PrintedTable compareScaledWith(int subject) {
        return new PrintedTable(new Lab(folder)
                .ok("hrtf compare ./scaled.sofa " + hutubs.resolve("pp" + subject + "_HRIRs_measured.sofa")));
    }

    /** The table is rounded to one decimal. */
    @ParameterizedTest
    @CsvSource({
        "ridge,22.36,5.76",
        "regression,58.57,26.08",
        "mean,22.33,6.50",
        "match,37.66,6.48",
        "scaling,33.51,6.56",
        "another-person,38.95,5.19",
        "scaling-best-factor,31.67,6.60",
        "pca-best-weights,8.37,1.76"
    })
    void theCrossValidatedIssdAgreesWithNumPy(String method, double mean, double sd) {
        assertThat(new double[] {scores.number("mean", "method", method), scores.number("sd", "method", method)})
                .containsExactly(new double[] {mean, sd}, within(0.06));
    }

    /** SciPy's onsets and Voronoi areas are computed in another way, which adds to the rounding. */
    @ParameterizedTest
    @CsvSource({
        "woodworth,27.33,4.91",
        "kuhn,110.66,6.48",
        "kuhn-optimised,102.03,9.08",
        "savioja,27.12,5.50",
        "polynomial,27.31,5.55"
    })
    void theCrossValidatedItdErrorAgreesWithSciPy(String method, double mean, double sd) {
        assertThat(new double[] {scores.number("mean", "method", method), scores.number("sd", "method", method)})
                .containsExactly(new double[] {mean, sd}, within(0.15));
    }

    /** Subject 4 has the least ISSD to the others. The scale is found in steps of 0.0025. */
    @Test
    void scalingGivesTheTypicalSubjectAtTheRegressedFactor() {
        PrintedTable comparison = compareScaledWith(4);
        assertThat(comparison.measure("best_frequency_scale")).isCloseTo(1.0297, within(0.0025));
    }

    /** The reference scales the levels alone; the written responses are also cut to 256 taps of minimum phase. */
    @Test
    void theScaledHrtfIsAsFarFromItsSubjectAsInNumPy() {
        assertThat(compareScaledWith(40).measure("issd_db2")).isCloseTo(35.27, within(0.5));
    }
}
