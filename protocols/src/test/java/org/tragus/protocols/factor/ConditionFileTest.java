package org.tragus.protocols.factor;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tragus.protocols.testing.Workbooks.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.testing.Workbooks;
import org.tragus.stimuli.input.Sha256;

class ConditionFileTest {
    private static final String PROTOCOL = """
            format: 1
            name: tabled
            blocks:
              - name: b
                conditions: FILE
                stimulus: {sound: {type: click}, hrtf: none, azimuth: $azimuth, gain: -20 dB}
                task: {type: pointing}
            """;

    @TempDir
    Path folder;

    private Protocol read(String name, boolean asRelease010) {
        ProtocolSource source =
                new ProtocolSource("study.yaml", PROTOCOL.replace("FILE", name), folder, Map.of(), folder);
        return ProtocolReader.parse(source.withReadAsRelease010(asRelease010), Optional.empty());
    }

    private Protocol readText(String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table);
        return read("t.csv", false);
    }

    private String copy(String name) throws IOException {
        try (InputStream in = requireNonNull(getClass().getResourceAsStream("/tables/" + name))) {
            Files.copy(in, folder.resolve(name));
        }
        return name;
    }

    private static List<Map<String, String>> levels(Protocol protocol) {
        return protocol.blocks().get(0).preview().stream()
                .map(Condition::levels)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"note-beside.xlsx", "empty-unused-cell.csv", "workbook.xlsm"})
    void tablesAsLabsKeepThemAreRead(String name) throws IOException {
        assertThat(levels(read(copy(name), false)))
                .extracting(row -> row.get("azimuth"))
                .containsExactly("30", "60");
    }

    @ParameterizedTest
    @CsvSource({"formulas-without-results.xlsx,the formula in A3", "thousands-with-tabs.txt,is ambiguous"})
    void tablesThatWouldBeMisreadAreRefused(String name, String message) throws IOException {
        copy(name);
        assertThatThrownBy(() -> read(name, false)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "azimuth,,Remember\n30\n60\n",
                "azimuth,,key\n30,,a\n60\n,,b\n",
                "azimuth,Who ran it?\n30,A\n60,B\n"
            })
    void aNoteWithAHeadingIsLeftOutWithAWarning(String table) throws IOException {
        Protocol protocol = readText(table);
        assertThat(levels(protocol)).containsExactly(Map.of("azimuth", "30"), Map.of("azimuth", "60"));
        assertThat(protocol.warnings()).singleElement().asString().contains("taken for a note");
    }

    @Test
    void aUsedCellWithAnErrorIsRefused() {
        assertThatThrownBy(() -> readText("azimuth\n#DIV/0!\n"))
                .hasMessageContaining("t.csv:2:1: the cell under \"azimuth\" shows the error #DIV/0!");
    }

    @ParameterizedTest
    @CsvSource({"Near,near,letter case", "fr\u00fch,fru\u0308h,their Unicode form"})
    void labelsThatLookAlikeAreKeptApartWithAWarning(String one, String other, String difference) throws IOException {
        Protocol protocol = readText("azimuth,word\n30," + one + "\n60," + other);
        assertThat(levels(protocol)).extracting(row -> row.get("word")).containsExactly(one, other);
        assertThat(protocol.warnings())
                .singleElement()
                .asString()
                .contains("t.csv:3:2", "differ only in " + difference);
    }

    @Test
    void aNamedSheetIsHashedAsItsFile() throws IOException {
        Path file = new Workbooks()
                .sheet(data("azimuth", "10"))
                .sheet("Main", "visible", data("azimuth", "20"))
                .write(folder.resolve("t.xlsx"));
        Protocol protocol = read("t.xlsx#sheet=Main", false);
        assertThat(levels(protocol)).containsExactly(Map.of("azimuth", "20"));
        assertThat(protocol.provenance().inputs())
                .containsEntry(file.toString(), Sha256.of(file))
                .doesNotContainKey(file + "#sheet=Main");
    }

    @Test
    void release010LosesTheFormulaRowsAgainWithAWarning() throws IOException {
        Protocol protocol = read(copy("formulas-without-results.xlsx"), true);
        assertThat(levels(protocol)).containsExactly(Map.of("azimuth", "30"));
        assertThat(protocol.warnings()).singleElement().asString().contains("misread", "was read as 1 condition", "A3");
    }

    @Test
    void release010ReadsThousandsAsDecimalsAgainWithAWarning() throws IOException {
        Protocol protocol = read(copy("thousands-with-tabs.txt"), true);
        assertThat(levels(protocol).get(1)).containsEntry("itd", "1.250 us");
        assertThat(protocol.warnings()).singleElement().asString().contains("misread", "1,250");
    }

    @Test
    void release010ReadsAHiddenFirstSheetAgainWithAWarning() throws IOException {
        new Workbooks()
                .sheet("Old", "hidden", data("azimuth", "10"))
                .sheet(data("azimuth", "20"))
                .write(folder.resolve("t.xlsx"));
        Protocol protocol = read("t.xlsx", true);
        assertThat(levels(protocol)).containsExactly(Map.of("azimuth", "10"));
        assertThat(protocol.warnings())
                .singleElement()
                .asString()
                .contains("was read as {azimuth: 10}, but it is {azimuth: 20}");
    }

    @Test
    void whatRelease010ReadCorrectlyIsReadTheSame() throws IOException {
        new Workbooks()
                .format("000")
                .sheet(
                        data(
                                "Title",
                                "azimuth|ITD (us)|flag|id",
                                "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>|0.30000000000000004|<c t='b'><v>1</v></c>|<c s='1'><v>7</v></c>",
                                "<c><f>1/1000</f><v>1E-3</v></c>|12,5|<c t='b'><f>1=2</f><v>0</v></c>|<c t='str'><f>A1</f><v>Title</v></c>"))
                .write(folder.resolve("t.xlsx"));
        Protocol old = read("t.xlsx", true);
        assertThat(levels(read("t.xlsx", false))).hasSize(2).isEqualTo(levels(old));
        assertThat(old.warnings()).isEmpty();
    }
}
