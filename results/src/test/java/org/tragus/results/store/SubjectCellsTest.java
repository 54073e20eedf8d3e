package org.tragus.results.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubjectCellsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Map<String, Map<String, String>> read(String table) throws IOException {
        return SubjectTable.read(Files.writeString(folder.resolve("s.csv"), table), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "n/a", "NaN", "nan", "<NA>", "#N/A", "#NV", "-", "#DIV/0!"})
    void aMissingValueSetsNoAttribute(String cell) throws IOException {
        assertThat(read("id,Head width (mm)\nA,150\nB," + cell))
                .isEqualTo(Map.of("A", Map.of("head-width", "150 mm"), "B", Map.of()));
        assertThat(warnings).singleElement().asString().contains("s.csv:3", cell, "missing");
    }

    @Test
    void wordsThatOnlyResembleMissingValuesAreKept() throws IOException {
        assertThat(read("id,hrtf,name\nNA,none,Nan")).isEqualTo(Map.of("NA", Map.of("hrtf", "none", "name", "Nan")));
    }

    @Test
    void anIndexColumnIsNoAttribute() throws IOException {
        assertThat(read(",subject,age\n0,A,20")).isEqualTo(Map.of("A", Map.of("age", "20")));
    }

    @Test
    void idsThatDifferOnlyInCaseDrawAWarning() throws IOException {
        assertThat(read("id\nS01\ns01")).containsOnlyKeys("S01", "s01");
        assertThat(warnings).singleElement().asString().contains("letter case");
    }

    @Test
    void theChoiceBetweenTwoIdColumnsIsSaid() throws IOException {
        assertThat(read("id,subject\n1,A")).containsOnlyKeys("A");
        assertThat(warnings).singleElement().asString().contains("from the column \"subject\"");
    }

    @Test
    void aPathKeepsItsSuffix() throws IOException {
        Path file = Files.createFile(folder.resolve("a.sofa"));
        assertThat(read("id,hrtf\nA,a.sofa#distance=1m")).containsEntry("A", Map.of("hrtf", file + "#distance=1m"));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"mm, holds only units", "150, is empty"})
    void aRowWithoutAnIdIsToldTheCause(String cell, String cause) {
        assertThatThrownBy(() -> read("id,width\n," + cell + "\nA,151")).hasMessageContainingAll("s.csv:2", cause);
    }
}
