package org.tragus.results.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.sql.Sql;
import org.tragus.results.table.DescribedTable;
import org.tragus.results.table.TableFormat;
import org.tragus.results.testing.SimulatedLab;
import org.tragus.stimuli.testing.Prerequisites;

class ExportTest {
    @TempDir
    Path folder;

    private SimulatedLab lab() {
        return new SimulatedLab(folder.resolve("lab.db"));
    }

    private void attend(String text, String subject, String listener) {
        lab().attend(text, subject, listener);
    }

    private String text(Export export, boolean withTraining) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (Database database = Database.open(folder.resolve("lab.db"))) {
            database.read(
                    new Filter(Set.of(), Set.of(), Set.of(), withTraining, false),
                    results -> TableFormat.CSV.write(export.of(results), text));
        }
        return text.toString(UTF_8);
    }

    private List<NamedCsvRecord> rows(Export export, boolean withTraining) {
        return CsvReader.builder().ofNamedCsvRecord(text(export, withTraining)).stream()
                .toList();
    }

    private static List<String> column(List<NamedCsvRecord> rows, String name) {
        return rows.stream().map(row -> row.getField(name)).toList();
    }

    @Test
    void anExportedQuestRunMatchesPsychtoolbox() {
        JsonArray trials = Prerequisites.reference("quest.json")
                .getAsJsonArray("cases")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("trials");
        String digits = trials.asList().stream()
                .map(trial -> trial.getAsJsonObject().get("correct").getAsBoolean() ? "1" : "0")
                .collect(Collectors.joining());
        attend(
                Drafts.with(
                        "type: interval",
                        "type: quest, start: 100 us, prior-sd: 1, min: 0.01 us, max: 9 ms, slope: 3, lapse: 0.1, trials: 40"),
                "A",
                "script:" + digits);
        List<NamedCsvRecord> rows = rows(Export.TRIALS, false);
        assertThat(String.join("", column(rows, "correct"))).isEqualTo(digits);
        for (int i = 0; i < 40; i++) {
            assertThat(Math.log10(Double.parseDouble(rows.get(i).getField("value"))))
                    .isCloseTo(trials.get(i).getAsJsonObject().get("intensity").getAsDouble(), within(1e-9));
            assertThat(rows.get(i).getField("expected").equals(rows.get(i).getField("response")))
                    .isEqualTo(digits.charAt(i) == '1');
        }
        NamedCsvRecord run = rows(Export.THRESHOLDS, false).get(0);
        JsonObject last = trials.get(39).getAsJsonObject();
        assertThat(Math.log10(Double.parseDouble(run.getField("threshold"))))
                .isCloseTo(last.get("mean").getAsDouble(), within(1e-9));
        assertThat(Double.parseDouble(run.getField("sd_log10")))
                .isCloseTo(last.get("sd").getAsDouble(), within(1e-9));
        assertThat(Stream.of("unit", "trials", "status").map(run::getField)).containsExactly("us", "40", "complete");
    }

    @Test
    void theReleasedColumnsComeFirst() {
        attend(Drafts.SMALL, "A", "script:11011");
        List<String> thresholds = rows(Export.THRESHOLDS, false).get(0).getHeader();
        List<String> trials = rows(Export.TRIALS, false).get(0).getHeader();
        assertThat(String.join(",", thresholds))
                .startsWith(
                        "subject,protocol,session,block,run,azimuth,variable,threshold,unit,sd,trials,status,listener");
        assertThat(String.join(",", trials))
                .startsWith(
                        "subject,protocol,session,trial,block,run,azimuth,variable,value,unit,expected,response,correct,response_ms,time_utc,audio_sha256,listener");
    }

    @Test
    void noFactorCanTakeTheNameOfAReleasedColumn() {
        attend(Drafts.SMALL, "A", "script:11011");
        // These are the last columns that release 0.1.0 had. Later ones yield to a factor instead.
        Map.of(
                        Export.THRESHOLDS,
                        "training",
                        Export.TRIALS,
                        "options",
                        Export.CONFUSIONS,
                        "training",
                        Export.LOCALIZATION,
                        "training")
                .forEach((export, last) -> {
                    List<String> header = lab().read(export::of).header();
                    assertThat(header.subList(0, header.indexOf(last) + 1))
                            .filteredOn(name -> !name.equals("azimuth"))
                            .isNotEmpty()
                            .allSatisfy(name -> assertThatThrownBy(() -> Drafts.parse(withFactor(name)))
                                    .hasMessageContaining("already have a column"));
                });
    }

    private static String withFactor(String name) {
        return Drafts.edit(Drafts.SMALL, "azimuth: [", name + ": [", "$azimuth", "$" + name);
    }

    @Test
    void aLaterColumnYieldsItsNameToAFactor() {
        attend(withFactor("too_loud"), "A", "random");
        List<NamedCsvRecord> rows = rows(Export.THRESHOLDS, false);
        assertThat(column(rows, "too_loud")).containsExactlyInAnyOrder("30", "330");
        assertThat(column(rows, "tragus_too_loud")).containsOnly("0");
    }

    @Test
    void theColumnsOfSetupsAreDescribedLikeAllOthers() {
        attend(Drafts.SMALL, "A", "random");
        attend(Drafts.edit(Drafts.SMALL, "-35 dBFS", "-40 dBFS"), "B", "random");
        try (Database database = Database.open(lab().file())) {
            database.read(Filter.USUAL.withExcluded(), results -> {
                for (Export export : Export.values()) {
                    DescribedTable described = export.described(results);
                    assertThat(described.table().header()).endsWith("setup", "excluded");
                    assertThat(described.headings())
                            .noneMatch(heading -> heading.description().isBlank());
                }
            });
        }
    }

    @Test
    void anUnfinishedRunHasNoThreshold() {
        attend(Drafts.SMALL, "A", "script:11011");
        List<NamedCsvRecord> rows = rows(Export.THRESHOLDS, false);
        assertThat(column(rows, "status")).containsExactly("complete", "unfinished");
        assertThat(rows.get(1).getField("threshold")).isEmpty();
    }

    @Test
    void trainingIsLeftOutUnlessAskedFor() {
        attend(Drafts.SMALL, "A", "script:11011");
        attend(Drafts.edit(Drafts.SMALL, "name: jnd", "name: jnd\n    training: true"), "B", "random");

        assertThat(rows(Export.THRESHOLDS, false)).hasSize(2);
        assertThat(rows(Export.TRIALS, false)).hasSize(5);
        assertThat(column(rows(Export.THRESHOLDS, true), "training")).containsExactly("0", "0", "1", "1");
    }

    @Test
    void aSelectionIsATrialWithoutAThreshold() {
        attend(Drafts.CHAINED, "A", "psychometric:threshold=100us");
        NamedCsvRecord selection = rows(Export.TRIALS, false).get(0);
        List<NamedCsvRecord> runs = rows(Export.THRESHOLDS, false);
        assertThat(selection.getField("response"))
                .isEqualTo(column(runs, "azimuth").stream().distinct().sorted().collect(Collectors.joining("; ")));
        assertThat(selection.getField("correct")).isEmpty();
        assertThat(column(runs, "block")).containsOnly("rough", "fine");
    }

    @Test
    void onlyTextThatLooksLikeAFormulaIsEscaped() {
        attend(
                Drafts.edit(Drafts.SMALL, "[30, 330]", "[-30]", "[Front, Side]", "['@vorn, \"ja\"', '+\u5074']"),
                "=1+1",
                "random");
        List<NamedCsvRecord> rows = rows(Export.TRIALS, false);
        assertThat(column(rows, "subject")).containsOnly("'=1+1");
        assertThat(column(rows, "azimuth")).containsOnly("-30");
        assertThat(column(rows, "response")).isSubsetOf("'@vorn, \"ja\"", "'+\u5074");
    }

    @Test
    void confusionsCountEveryAnswerToEachDirection() {
        attend(
                Drafts.edit(
                        Drafts.POINTING,
                        "mirror: true",
                        "repeat: 3",
                        "pointing, loop: 50 ms",
                        "category, answers: [Front, Rear], correct: Front, group: near"),
                "A",
                "script:111001");
        assertThat(rows(Export.CONFUSIONS, false).stream()
                        .map(row -> Stream.of("target_azimuth_deg", "group", "response", "count", "trials")
                                .map(row::getField)
                                .collect(Collectors.joining(" "))))
                .containsExactly("30 near Front 2 3", "30 near Rear 1 3", "70 near Front 2 3", "70 near Rear 1 3");
        assertThat(rows(Export.THRESHOLDS, false)).isEmpty();
    }

    @Test
    void localizationShowsDirectionsAsTheyWerePresented() {
        attend(Drafts.edit(Drafts.POINTING, "mirror: true", "mirror: true\n    repeat: 4"), "A", "script:11110000");
        List<NamedCsvRecord> rows = rows(Export.LOCALIZATION, false);
        assertThat(String.join(",", rows.get(0).getHeader()))
                .startsWith(
                        "subject,protocol,session,trial,block,azimuth,target_azimuth_deg,target_elevation_deg,response_azimuth_deg,response_elevation_deg");
        assertThat(column(rows, "mirrored")).hasSize(8).contains("0", "1");
        for (int i = 0; i < 8; i++) {
            int written = Integer.parseInt(rows.get(i).getField("azimuth"));
            int target = rows.get(i).getField("mirrored").equals("1") ? 360 - written : written;
            assertThat(Stream.of("target_azimuth_deg", "response_azimuth_deg").map(rows.get(i)::getField))
                    .containsExactly("" + target, "" + (target + (i < 4 ? 0 : 180)) % 360);
        }
    }

    @Test
    void posesShowTheHeadOfEachTrackedTrial() {
        attend(Drafts.edit(Drafts.POINTING, "mirror: true", "mirror: true\n    repeat: 4"), "A", "script:11110000");

        assertThat(column(rows(Export.POSES, false), "yaw_deg")).hasSize(8).containsOnly("0");
    }

    @Test
    void aPosesTimeFollowsTheStoredBlockSize() {
        attend(Drafts.POINTING, "A", "script:1");
        try (Sql sql = new Sql(lab().file(), false)) {
            assertThat(sql.number("SELECT block_frames FROM plays")).isEqualTo(128);
            sql.script("UPDATE plays SET block_frames = 480, sample_rate_hz = 48000; UPDATE poses SET block = 25");
        }

        assertThat(column(rows(Export.POSES, false), "time_s")).containsExactly("0.25");
    }
}
