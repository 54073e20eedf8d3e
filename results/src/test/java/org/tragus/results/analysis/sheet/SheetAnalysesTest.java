package org.tragus.results.analysis.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.results.store.Subjects;
import org.tragus.results.table.Table;

class SheetAnalysesTest {
    private static final String AZIMUTHS = "target_azimuth_deg,response_azimuth_deg";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private SheetAnalyses analyses(String table, String... by) throws IOException {
        Path file = Files.writeString(folder.resolve("r.csv"), table);
        return new SheetAnalyses(Sheet.read(file, keys -> true, "anything"), List.of(by), warnings::add);
    }

    private static List<String> column(Table table, String name) {
        List<String> cells = new ArrayList<>();
        table.rows()
                .accept(row -> cells.add(row.get(table.header().indexOf(name)).text()));
        return cells;
    }

    @ParameterizedTest
    @CsvSource({"FALSE,TRUE", "False,True", "F,T", "0.0,1.0", "no,yes", "FALSCH,WAHR", "'',1", "NA,1"})
    void mirroredTrialsAreFoldedHoweverTruthIsWritten(String no, String yes) throws IOException {
        Table table = analyses(AZIMUTHS + ",mirrored\n30,40," + no + "\n330,320," + yes)
                .localization();
        assertThat(column(table, "azimuth_bias_deg")).containsExactly("10");
    }

    @Test
    void anUnknownTruthValueIsRefused() {
        assertThatThrownBy(() -> analyses(AZIMUTHS + ",mirrored\n30,40,left").localization())
                .hasMessageContaining("r.csv:2: mirrored is \"left\"");
    }

    @Test
    void withoutElevationsOnlyTheHorizontalMeasuresAreGiven() throws IOException {
        Table table = analyses("Target azimuth (deg),Response azimuth\n10,20\n-10,-24")
                .localization();
        assertThat(column(table, "great_circle_error_deg")).containsExactly("12");
        assertThat(column(table, "elevation_bias_deg")).containsExactly("");
        assertThat(warnings).singleElement().asString().contains("elevation 0");
    }

    @Test
    void aTrialWithoutAResponseIsLeftOutWithAWarning() throws IOException {
        assertThat(column(analyses(AZIMUTHS + "\n30,40\n30,NA\n30,").localization(), "n"))
                .containsExactly("1");
        assertThat(warnings).anyMatch(warning -> warning.contains("r.csv:3: left out 2 rows"));
    }

    @Test
    void groupsThatDifferOnlyInCaseDrawAWarning() throws IOException {
        Table table = analyses(AZIMUTHS + ",head\n30,40,Own\n30,50,own", "head").localization();
        assertThat(column(table, "n")).containsExactly("1", "1");
        assertThat(warnings).anyMatch(warning -> warning.contains("\"Own\" and \"own\" differ only in letter case"));
    }

    @Test
    void anAmbiguousNumberInAnUnusedColumnDoesNoHarm() throws IOException {
        Table table =
                analyses(AZIMUTHS.replace(',', '\t') + "\trt\n30\t40\t1,250").localization();
        assertThat(column(table, "azimuth_bias_deg")).containsExactly("10");
    }

    @Test
    void aStoredMissingValueLeavesOutOnlyItsSubject() throws IOException {
        Table table = analyses("subject,score\nA,2\nB,9\nC,4\nD,1\nE,3")
                .correlations("score", widths("150 mm", "n/a", "160 mm", "141 mm", "155 mm"));
        assertThat(column(table, "n")).containsExactly("4");
        assertThat(column(table, "rho")).containsExactly("1");
    }

    @Test
    void subjectsThatTheDatabaseLacksAreNamed() throws IOException {
        analyses("subject,score\nA,2\nB,9\nC,4\nd,1").correlations("score", widths("1", "2", "3", "4"));
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("left out 1 subject")
                .endsWith(": d");
    }

    /** Subjects A, B and so on. */
    private static List<Subjects.Subject> widths(String... widths) {
        List<Subjects.Subject> subjects = new ArrayList<>();
        for (String width : widths) {
            subjects.add(new Subjects.Subject(Character.toString('A' + subjects.size()), Map.of("width", width), 0));
        }
        return subjects;
    }

    @Test
    void aTrialWithoutAnElevationCountsInTheAzimuthMeasuresOnly() throws IOException {
        Table table = analyses(
                        AZIMUTHS + ",target_elevation_deg,response_elevation_deg\n30,40,0,NA\n60,70,0,NA\n60,100,0,0")
                .localization();
        assertThat(Stream.of("n", "azimuth_bias_deg", "great_circle_error_deg")
                        .map(name -> column(table, name).get(0)))
                .containsExactly("3", "20", "40");
        assertThat(warnings).singleElement().asString().contains("under response_elevation_deg,");
    }

    @Test
    void blankCellsInAGroupingColumnAreNamed() throws IOException {
        analyses("subject," + AZIMUTHS + "\nS1,30,40\n,60,70\nS2,30,50\n,60,80", "subject");
        assertThat(warnings).singleElement().asString().contains("under subject", "rows 3, 5");
    }
}
