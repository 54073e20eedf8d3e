package org.tragus.protocols.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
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
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.YamlTree;
import org.tragus.stimuli.input.BadInputException;

class ErrorExcerptTest {
    private static final String HALF_A_DEGREE =
            Drafts.edit(Drafts.SMALL, "azimuth: [30, 330]", "place: [{name: a, at: 30,5}]", "$azimuth", "$place.at");

    @TempDir
    Path folder;

    private List<String> errors(String text, Map<String, String> overrides) {
        Throwable thrown = catchThrowable(() -> ProtocolReader.parse(text, "study.yaml", folder, overrides));
        assertThat(thrown).isInstanceOf(BadInputException.class);
        return String.valueOf(thrown.getMessage()).lines().toList();
    }

    private List<String> errors(String... edits) {
        return errors(Drafts.edit(Drafts.SMALL, edits), Map.of());
    }

    @Test
    void anErrorShowsItsLineWithAMark() {
        assertThat(errors("60 ms", "60"))
                .containsExactly(
                        "study.yaml:9:37: \"60\" needs a unit of time, such as \"60 ms\"",
                        "  9 |   pip: {type: pink-noise, duration: 60}",
                        "    |                                     ^");
    }

    @ParameterizedTest
    @CsvSource({"'a\tb', 6", "左耳, 4", "e\u0301, 1", "\ud83d\udc42, 2"})
    void theMarkAllowsForTheWidthOfCharacters(String text, int columns) {
        List<String> lines = errors("[Front, Side]", "[\"" + text + "\", []]");
        int before = "  18 |     task: {type: direction, gap: 50 ms, answers: [\"\", ".length();
        assertThat(lines.get(2).indexOf('^')).isEqualTo(before + columns);
    }

    @Test
    void aLongLineIsCutAroundTheMark() {
        List<String> lines = errors("duration: 60 ms}", " ".repeat(5000) + "duration: 60} #" + "x".repeat(5000));
        assertThat(lines.get(1)).hasSizeLessThan(120).startsWith("  9 | ...").endsWith("x...");
        assertThat(lines.get(1).substring(lines.get(2).indexOf('^'))).startsWith("60}");
    }

    @Test
    void aControlCharacterIsNotSentToTheTerminal() {
        assertThat(errors("name: small", "name: a\u001b[2J")).endsWith("  2 | name: a?[2J", "    |        ^");
    }

    @Test
    void anErrorInAListFromTheCommandLineShowsThatList() {
        String text = Drafts.edit(Drafts.SMALL, "[30, 330]", "$places", "  hrtf: none", "  hrtf: none\n  places: 30");
        assertThat(errors(text, Map.of("places", "[30, 5 ms]")))
                .hasSize(3)
                .endsWith("  | [30, 5 ms]", "  |      ^")
                .first()
                .asString()
                .startsWith("--set places: ");
    }

    @Test
    void anErrorInATableShowsItsRow() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "word;azimuth\nba;30\ndada;5 ms\n");
        assertThat(errors("azimuth: [30, 330]", "table: t.csv")).hasSize(3).endsWith("  3 | dada;5 ms", "    |      ^");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60 ms} | 0,3 s} | 9:37 | "0.3 s"
            60 ms} | 1,250 ms} | 9:37 | "1.250 ms" or "1250 ms"
            60 ms} | 60 ms, band: [0,5 kHz, 2 kHz]} | 9:51 | "0.5 kHz"
            $azimuth} | $azimuth, modify: [itd-offset: 0,1 ms]} | 14:81 | "0.1 ms"
            $azimuth} | $azimuth, elevation: -7,5} | 14:71 | "-7.5"
            """)
    void aDecimalCommaInsideBracketsGivesOneErrorThatNamesIt(String from, String to, String place, String mended) {
        assertThat(errors(from, to))
                .hasSize(3)
                .first()
                .asString()
                .startsWith("study.yaml:" + place + ": a comma is not a decimal point")
                .endsWith("write " + mended);
    }

    @Test
    void aListThatMayHaveDecimalCommasDrawsAWarning() {
        assertThat(Drafts.parse(Drafts.edit(Drafts.SMALL, "[30, 330]", "[22,5, 45]"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"22,5\" is two values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[30,60]", "[30,60,90]", "[30,60,90, 120]", "[30 deg,60 deg]"})
    void aListWithoutSpacesDrawsNoWarning(String list) {
        assertThat(Drafts.parse(Drafts.edit(Drafts.SMALL, "[30, 330]", list)).warnings())
                .isEmpty();
    }

    @Test
    void aDecimalCommaThatWouldGoUnnoticedIsRefused() {
        assertThat(errors(HALF_A_DEGREE, Map.of())).first().asString().contains("write \"30.5\"");
    }

    @Test
    void release010KeepsItsReadingOfADecimalCommaWithAWarning() {
        ProtocolSource source = new ProtocolSource("study.yaml", HALF_A_DEGREE, folder, Map.of(), folder);
        Protocol old = ProtocolReader.parse(source.withReadAsRelease010(true), Optional.empty());
        assertThat(old.warnings()).anyMatch(warning -> warning.contains("\"30,5\" was read as 30"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"emitter=2,listener=1 | put quotes around the whole name", "distance=0,75m | not a decimal point"})
    void aCommaInAnUnquotedChoiceIsExplained(String choice, String hint) {
        assertThat(errors("stimulus: {hrtf: a.sofa#" + choice + "}", Map.of()).get(0))
                .contains(hint);
    }

    @Test
    void aChoiceAfterASpaceIsSaidToBeAComment() {
        Problems problems = new Problems();
        YamlTree.ofFile("hrtf: a.sofa #distance=0.5m", "study.yaml", folder, problems);
        assertThat(problems.warnings()).singleElement().asString().contains("a comment", "a.sofa#distance=0.5m");
    }
}
