package org.tragus.protocols.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tragus.protocols.testing.Workbooks.data;
import static org.tragus.protocols.testing.Workbooks.merged;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.testing.Workbooks;

class WorkbookTest {
    @TempDir
    Path folder;

    private Sheet read(Workbooks book, String options) throws IOException {
        return Sheet.read(Path.of(book.write(folder.resolve("t.xlsx")) + options), List.of("a"));
    }

    private Sheet read(String content) throws IOException {
        return read(new Workbooks().sheet(content), "");
    }

    private static List<String> rows(Sheet sheet) {
        return sheet.lines().stream()
                .map(line -> String.join("|", line.cells()))
                .toList();
    }

    private static Workbooks severalSheets() {
        return new Workbooks()
                .sheet("Old", "hidden", data("a", "1"))
                .sheet("Read me", "visible", data("About this file"))
                .sheet("Practice", "visible", data("a", "2"))
                .sheet("Main, #2", "visible", data("a", "3"));
    }

    @Test
    void theFirstVisibleSheetWithTheHeaderIsReadWithAWarning() throws IOException {
        Sheet sheet = read(severalSheets(), "");
        assertThat(rows(sheet)).containsExactly("2");
        assertThat(sheet.warnings()).singleElement().asString().contains("\"Practice\" is read", "Main", "#sheet=");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Main, #2|3", "practice|2", "Old|1", "3|3"})
    void aSheetCanBeNamed(String name, String value) throws IOException {
        Sheet sheet = read(severalSheets(), "#sheet=" + name);
        assertThat(rows(sheet)).containsExactly(value);
        assertThat(sheet.warnings()).isEmpty();
    }

    @Test
    void anUnknownSheetIsToldWhichThereAre() {
        assertThatThrownBy(() -> read(severalSheets(), "#sheet=Mian"))
                .hasMessageContaining("no sheet \"Mian\"; its sheets are \"Old\" (hidden)");
    }

    @Test
    void emptySheetsDrawNoWarning() throws IOException {
        assertThat(read(new Workbooks().sheet(data("a", "1")).sheet("Sheet2", "visible", data()), "")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            000 | 7 | 007
            "S"00 | 7 | S07
            0\\ "ms" | 200 | 200 ms
            0.0 ms | 2.5 | 2.5
            0"°" | 30 | 30
            0.00 | 1.2345 | 1.2345
            #,##0 | 1250 | 1250
            [Red]0.0;[Blue]\\-0.0 | -3 | -3
            9 | 0.75 | 0.75
            14 | 45352 | 2024-03-01
            22 | 45352.5 | 2024-03-01 12:00:00
            [$-409]d\\-mmm;@ | 59 | 1900-02-28
            h:mm\\ AM/PM | 0.395833333333333 | 09:30:00
            [h]:mm | 1.5 | 36:00:00
            """)
    void aFormatCountsWhereItChangesTheMeaning(String code, String stored, String read) throws IOException {
        Workbooks book = new Workbooks().format(code).sheet(data("a", "<c s='1'><v>" + stored + "</v></c>"));
        assertThat(rows(read(book, ""))).containsExactly(read);
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        Workbooks book = new Workbooks()
                .format("14")
                .settings("<workbookPr date1904='1'/>")
                .sheet(data("a", "<c s='1'><v>43890</v></c>"));
        assertThat(rows(read(book, ""))).containsExactly("2024-03-01");
    }

    @Test
    void percentagesAreSaidToBeFractions() throws IOException {
        Workbooks book = new Workbooks().format("0.0%").sheet(data("a", "<c s='1'><v>0.75</v></c>"));
        assertThat(read(book, "").warnings()).singleElement().asString().contains("fractions");
    }

    @Test
    void aUnitInTheFormatLeavesTheCellANumber() throws IOException {
        Sheet sheet = read(new Workbooks().format("0\" us\"").sheet(data("a", "<c s='1'><v>40</v></c>")), "");
        assertThat(sheet.number(sheet.lines().get(0), 0)).isEqualTo(40);
    }

    @Test
    void sharedTextIsReadWithoutItsPhoneticGuide() throws IOException {
        Workbooks book = new Workbooks()
                .strings(
                        "<si><r><t>山</t></r><r><rPr><b/></rPr><t>田</t></r><rPh><t>ヤマダ</t></rPh></si><si><t>x_x000D_\ny</t></si>")
                .sheet(data("a", "<c t='s'><v>0</v></c>", "<c t='s'><v>1</v></c>"));
        assertThat(rows(read(book, ""))).containsExactly("山田", "x\ny");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c><f>A2+1</f><v/></c>", "<c t='str'><f>A2+1</f></c>", "<c><f>A2+1</f><v>0</v></c>"})
    void aFormulaThatWasNeverCalculatedIsRefused(String cell) throws IOException {
        Sheet sheet = read(
                new Workbooks().settings("<calcPr fullCalcOnLoad='1'/>").sheet(data("a|b", "1|1", cell + "|2")), "");
        assertThatThrownBy(() -> sheet.column("a")).hasMessageContaining("A3 has no stored result");
        assertThat(sheet.column("b")).isOne();
    }

    @Test
    void aCalculatedFormulaMayGiveZeroOrNothing() throws IOException {
        Sheet sheet = read(data("a", "<c><f>1-1</f><v>0</v></c>", "<c t='str'><f>\"\"</f><v></v></c>"));
        assertThat(rows(sheet)).containsExactly("0");
        assertThat(sheet.faults()).isEmpty();
    }

    @Test
    void mergedCellsShareTheirValue() throws IOException {
        assertThat(rows(read(data("Title", "a|b|c", "x|1|2", "|3") + merged("A1:C1", "A3:A4", "B4:C4"))))
                .containsExactly("x|1|2", "x|3|3");
    }

    @Test
    void headingsThatAreMergedOverTwoRowsAreJoined() throws IOException {
        Sheet sheet = read(data("a|Head", "|width|depth", "S1|15|19") + merged("A1:A2", "B1:C1"));
        assertThat(sheet.header()).containsExactly("a", "Head width", "Head depth");
        assertThat(rows(sheet)).containsExactly("S1|15|19");
    }

    @Test
    void aCaptionAcrossTheTableIsLeftOutWithAWarning() throws IOException {
        Sheet sheet = read(data("a|b", "Controls", "1|2") + merged("A2:B2"));
        assertThat(rows(sheet)).containsExactly("1|2");
        assertThat(sheet.warnings()).singleElement().asString().contains("t.xlsx:2", "Controls");
    }

    @Test
    void hiddenCellsAreReadWithAWarning() throws IOException {
        Sheet sheet = read("<cols><col min='2' max='2' hidden='1'/></cols>"
                + data("a|b", "1|2", "3|4").replace("<row r='3'", "<row r='3' hidden='true'"));
        assertThat(rows(sheet)).containsExactly("1|2", "3|4");
        assertThat(String.join("\n", sheet.warnings()))
                .contains("t.xlsx:3: this row is hidden", "column B (\"b\") is hidden");
    }

    @Test
    void aStoredNumberIsNeverAmbiguous() throws IOException {
        Sheet sheet = read(data("a|b", "1.125|0,5"));
        assertThat(sheet.faults()).isEmpty();
        assertThat(sheet.warnings()).isEmpty();
    }

    @Test
    void anOldWorkbookIsNamedWhateverItsEnding() throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
        assertThatThrownBy(() -> Sheet.read(file, List.of("a"))).hasMessageContaining("old .xls workbook");
    }

    @Test
    void aColumnPastTheLimitIsRefused() {
        assertThatThrownBy(() -> read("<sheetData><row><c r='ZZZ1'><v>1</v></c></row></sheetData>"))
                .hasMessageContaining("limit of 16384 columns");
    }

    @Test
    void aPartPastTheUnpackedLimitIsRefused() throws IOException {
        Path file = new Workbooks().sheet(data("a", "1")).write(folder.resolve("t.xlsx"));
        byte[] bytes = Files.readAllBytes(file);
        // The unpacked size is 24 bytes into an entry of the zip directory.
        int entry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 600_000_000);
        Files.write(file, bytes);
        assertThatThrownBy(() -> Sheet.read(file, List.of("a"))).hasMessageContaining("limit of 500 MB");
    }

    @ParameterizedTest
    @CsvSource({"subject, 1.10", "scale, 1.1"})
    void oneNumberShownInTwoWaysIsKeptApartOnlyAsAnId(String heading, String second) throws IOException {
        Sheet sheet =
                read(new Workbooks().format("2").sheet(data(heading + "|a", "1.1|x", "<c s='1'><v>1.1</v></c>|y")), "");
        assertThat(rows(sheet)).containsExactly("1.1|x", second + "|y");
        assertThat(sheet.warnings()).singleElement().asString().contains("1.1 and 1.10");
    }
}
