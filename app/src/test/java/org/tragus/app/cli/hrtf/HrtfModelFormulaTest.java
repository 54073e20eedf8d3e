package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Lab;

class HrtfModelFormulaTest {
    @TempDir
    Path folder;

    private PrintedTable model(String arguments) {
        return new PrintedTable(new Lab(folder).ok("hrtf model " + arguments));
    }

    /** The expected values are Bomhardt's (2017) eq. 5.20 to 5.23, evaluated in Python at azimuth 60 and elevation 30. */
    @ParameterizedTest
    @CsvSource({"woodworth,416.265", "larcher,416.265", "savioja,431.591", "kuhn,586.082", "kuhn-optimised,567.092"})
    void aFormulaGivesThePublishedItd(String formula, double expectedUs) {
        PrintedTable itds = model(formula + " --head-width 15cm --head-height 21cm --head-depth 190mm");
        assertThat(itds.at("itd_us", 60, 30)).isCloseTo(expectedUs, within(1e-3));
    }

    @Test
    void aGivenRadiusReplacesTheDimensions() {
        assertThat(model("woodworth --radius 8.75cm").at("itd_us", 270, 0))
                .isCloseTo(-0.0875 / 343 * (1 + Math.PI / 2) * 1e6, within(1e-3));
    }

    /** The expected value is that of shared/studies.md. */
    @Test
    void theEnhancedModelTakesTheInterauralDistance() {
        assertThat(model("enhanced-plain --interaural-distance 136mm").at("itd_us", 90, 0))
                .isCloseTo(642, within(2.0));
    }

    @Test
    void aMissingDimensionIsNamed() {
        assertThat(new Lab(folder)
                        .attempt("hrtf model kuhn-optimised --head-width 15cm")
                        .err())
                .contains("needs head-depth");
    }
}
