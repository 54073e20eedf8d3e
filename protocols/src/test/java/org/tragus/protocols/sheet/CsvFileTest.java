package org.tragus.protocols.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvFileTest {
    @TempDir
    Path folder;

    /** In the text, a slash stands for a line break and a greater-than sign for a tab. */
    private Sheet read(String text) throws IOException {
        return Sheet.read(
                Files.writeString(
                        folder.resolve("t.csv"), text.replace('/', '\n').replace('>', '\t')),
                List.of("a"));
    }

    /** A table whose column a holds these bytes. */
    private Sheet read(String hex, String options) throws IOException {
        return Sheet.read(
                Path.of(Files.write(folder.resolve("t.csv"), HexFormat.of().parseHex("610a" + hex)) + options),
                List.of("a"));
    }

    private static List<String> column(Sheet sheet) {
        int column = sheet.column("a");
        return sheet.lines().stream().map(line -> line.cell(column)).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            ,a/0,30/1,60 ! column 1 has no heading
            "","a"/"1",30/"2",60 ! column 1 has no heading
            Unnamed: 0,a/0,30/1,60 ! column 1 has no heading
            a>b/1>30>x/2>60>y ! column 1 has no heading
            "a" "b"/"4" 30 "x y"/"9" 60 "z" ! column 1 has no heading
            a;b;;/30;x;;ask/60;y;;/;;;more ! column 4 has no heading
            a,b/30,x,,ask/60,y ! column 4 has no heading
            a,b/30,1/60,2/Total,3 ! t.csv:4: the last row begins with "Total"
            a,b/30,1/60,2//Measured in the old booth ! t.csv:5: the text from this row on is taken for a note
            15,x/a,b/30,1/60,2 ! t.csv:2: this row is taken as the header
            a,b/30,"one,/two"/60,y ! t.csv:2: quotation marks join this line
            """)
    void whatIsAroundTheTableIsLeftOutWithAWarning(String text, String warning) throws IOException {
        Sheet sheet = read(text);
        assertThat(column(sheet)).containsExactly("30", "60");
        assertThat(sheet.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aSeparatorAfterEachRowIsNotTakenForRowNames() throws IOException {
        assertThat(column(read("a;b/1;x;/2;y;"))).containsExactly("1", "2");
    }

    @Test
    void oneColumnMayHaveDecimalCommas() throws IOException {
        assertThat(column(read("a/1,5/2,5"))).containsExactly("1,5", "2,5");
    }

    @Test
    void aListOfWordsMayEndInSum() throws IOException {
        assertThat(column(read("a/sun/sum"))).containsExactly("sun", "sum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            a,b/"1,250",x ! ambiguous
            a;b/1.250;x ! ambiguous
            a>b/1,250>x ! ambiguous
            a>b/1.250>x ! ambiguous
            a|b/−1,250°|x ! ambiguous
            a/500/1,250 ! ambiguous
            a/500/1.250 ! ambiguous
            a>b/1.125>0,5 ! ambiguous
            a,b/1,250,x ! this row has 3 cells, and the header 2
            a,b/"30,x/60,y ! a quotation mark seems not to be closed
            """)
    void whatCouldBeMisreadIsRefused(String text, String message) {
        assertThatThrownBy(() -> column(read(text))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            a>b/1,250>0,5 ! 0
            a>b/1.250>0.5 ! 0
            a,b/1.250,x ! 0
            a,b/１．２５,x ! 0
            a>b/1.25>1 ! 0
            a;b/1,250;x ! 1
            """)
    void aDecimalMarkIsReadWhereTheTableShowsItToBeOne(String text, int warnings) throws IOException {
        Sheet sheet = read(text);
        assertThat(sheet.number(sheet.lines().get(0), sheet.column("a"))).isEqualTo(1.25);
        assertThat(sheet.warnings()).hasSize(warnings);
    }

    /** The bytes are from Python's codecs. */
    @ParameterizedTest
    @CsvSource({
        "windows-1251,c8e2e0ed,Иван",
        "KOI8-R,e9d7c1ce,Иван",
        "Shift_JIS,8e5293638740,山田①",
        "cp932,8e529363,山田",
        "gbk,d5c5c8fd,张三",
        "Big5,b169a454,張三",
        "cp949,b1e8,김"
    })
    void anEncodingCanBeNamed(String encoding, String hex, String text) throws IOException {
        assertThat(column(read(hex, "#encoding=" + encoding))).containsExactly(text);
    }

    @Test
    void aGuessedEncodingIsSaid() throws IOException {
        assertThat(read("dfed", "").warnings()).singleElement().asString().contains("Windows-1252", "ßí", "#encoding=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c8e2e0ed | '' | t.csv#encoding=windows-1251
            310a8e | #encoding=Shift_JIS | t.csv:3: this line is not in the encoding
            31 | #encoding=klingon | there is no encoding "klingon"
            31 | #sheet=Main | it has no sheets
            31 | #shet=Main | no option "shet"
            31 | #encoding= | needs exactly one value
            """)
    void aWrongOrMissingOptionIsExplained(String hex, String options, String message) {
        assertThatThrownBy(() -> read(hex, options)).hasMessageContaining(message);
    }

    @Test
    void aFileMayReallyHaveASuffixInItsName() throws IOException {
        assertThat(column(Sheet.read(Files.writeString(folder.resolve("t#sheet=1.csv"), "a\n5"), List.of("a"))))
                .containsExactly("5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            a,b/S1,1/S2,3/Mean,2/SD,1.4 ! S1 S2
            a,b/S1,1/S2,3//SD,1.4/Average,2/Total,4 ! S1 S2
            a,b/AB,1/SD,3 ! AB SD
            a,b/own,1/mean,3/mean,4 ! own mean mean
            """)
    void onlySummariesUnderTheTableAreLeftOut(String text, String kept) throws IOException {
        assertThat(String.join(" ", column(read(text)))).isEqualTo(kept);
    }

    @Test
    void aConditionNamedMeanIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a,b\nown,1\nmean,2");
        assertThat(column(Sheet.readConditions(file, keys -> true, "anything"))).containsExactly("own", "mean");
    }

    @Test
    void unquotedRowNamesAreNamedAsTheCauseOfLongerRows() {
        assertThatThrownBy(() -> read("a>b/1>30>40/5>60>70")).hasMessageContaining("as when R writes row names");
    }
}
