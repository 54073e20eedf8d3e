package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;

/** The analyses of a user's own table, which here has a title, semicolons and decimal commas. */
class TableAnalysisTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void writeTable() throws Exception {
        lab = new Lab(folder);
        StringBuilder table = new StringBuilder(
                "Pilot\n\nSubject;Scale;Target azimuth deg;TARGET_ELEVATION_DEG;response_azimuth_deg;response_elevation_deg\n");
        for (int subject = 1; subject <= 4; subject++) {
            for (int trial = 0; trial < 30; trial++) {
                double scale = 0.8 + 0.1 * (trial % 5);
                double error = (trial % 2 * 2 - 1) * (5 + 20 * Math.pow(scale - 0.9 - 0.04 * subject, 2));
                table.append(String.format(Locale.GERMANY, "00%d;%.1f;0;0;%.9f;0%n", subject, scale, error));
            }
            table.append("00").append(subject).append(";1,0;0;0;170;0\n");
        }
        lab.write("l.csv", table.toString());
    }

    @Test
    void quadrantErrorsAreCounted() throws Exception {

        assertThat(lab.ok("analyze localization ./l.csv --by subject").column("quadrant_error_percent").stream()
                        .map(Double::valueOf))
                .hasSize(4)
                .allSatisfy(share -> assertThat(share).isCloseTo(100.0 / 31, within(1e-6)));
    }

    @Test
    void theBestScaleIsFoundOnceOutliersAreMarked() throws Exception {

        lab.ok("analyze outliers ./l.csv --by subject -o ./marked.csv");
        assertThat(lab.ok("analyze best-scale ./marked.csv").column("best_scale").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {0.94, 0.98, 1.02, 1.06}, within(1e-6));
    }

    @Test
    void bestScalesAreCorrelatedWithAttributes() throws Exception {
        lab.ok("analyze outliers ./l.csv --by subject -o ./marked.csv");
        lab.ok("analyze best-scale ./marked.csv -o ./best.xlsx");
        lab.write("s.csv", "id,width\n001,160 mm\n002,15.5 cm\n003,150 mm\n004,14 cm\n");
        lab.ok("subjects import ./s.csv");
        assertThat(lab.ok("analyze correlations ./best.xlsx --measure best_scale")
                        .column("rho"))
                .containsExactly("-1");
    }

    @Test
    void aBadCellIsNamedWithItsLine() throws Exception {

        lab.write("l.csv", Files.readString(folder.resolve("l.csv")) + "005;1;0;0;left;0\n");
        assertThat(lab.attempt("analyze localization ./l.csv").err())
                .contains("l.csv:128", "response_azimuth_deg", "\"left\"");
    }
}
