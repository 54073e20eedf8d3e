package org.tragus.results.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.StoredSession;
import org.tragus.results.table.TableFormat;
import org.tragus.stimuli.testing.Prerequisites;

class ExportTest {
    @TempDir
    Path folder;

    private void attend(String text, String subject, String listener) {
        Protocol protocol = Drafts.parse(text);
        try (Database database = Database.create(folder.resolve("lab.db"));
                StoredSession session = database.attend(
                        protocol,
                        new Sitting(
                                subject,
                                listener,
                                new Sitting.Equipment("none", "none", "test"),
                                OptionalLong.of(1),
                                false))) {
            SessionRunner runner = new SessionRunner(protocol, 1, 0, session, warning -> {});
            Throwable thrown = catchThrowable(() -> runner.run(
                    Player.SILENT, ListenerSpec.parse(listener, protocol).listener(1)));
            assertThat(thrown == null || thrown instanceof SessionStoppedException)
                    .as(String.valueOf(thrown))
                    .isTrue();
        }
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
    void theExportedTrackAndThresholdArePsychtoolboxs() {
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
    void theColumnsAreThePromisedOnesAndNoFactorCanTakeTheirNames() {
        attend(Drafts.SMALL, "A", "script:11011");
        List<String> thresholds = rows(Export.THRESHOLDS, false).get(0).getHeader();
        List<String> trials = rows(Export.TRIALS, false).get(0).getHeader();
        assertThat(String.join(",", thresholds))
                .startsWith(
                        "subject,protocol,session,block,run,azimuth,variable,threshold,unit,sd,trials,status,listener");
        assertThat(String.join(",", trials))
                .startsWith(
                        "subject,protocol,session,trial,block,run,azimuth,variable,value,unit,expected,response,correct,response_ms,time_utc,audio_sha256,listener");
        assertThat(Stream.of(Export.THRESHOLDS, Export.TRIALS, Export.CONFUSIONS, Export.LOCALIZATION)
                        .flatMap(table -> Stream.of(text(table, false)
                                .lines()
                                .findFirst()
                                .orElseThrow()
                                .split(",", -1)))
                        .filter(name -> !name.matches("azimuth|(low|high)_(68|95)|too_loud|muted_ms")))
                .allSatisfy(name -> assertThatThrownBy(() -> Drafts.parse(
                                Drafts.edit(Drafts.SMALL, "azimuth: [", name + ": [", "$azimuth", "$" + name)))
                        .hasMessageContaining("already have a column"));
    }

    @Test
    void anUnfinishedRunHasNoThresholdAndTrainingIsLeftOutUnlessAskedFor() {
        attend(Drafts.SMALL, "A", "script:11011");
        attend(Drafts.edit(Drafts.SMALL, "name: jnd", "name: jnd\n    training: true"), "B", "random");
        List<NamedCsvRecord> rows = rows(Export.THRESHOLDS, false);
        assertThat(column(rows, "status")).containsExactly("complete", "unfinished");
        assertThat(rows.get(1).getField("threshold")).isEmpty();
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
    void textStaysTextAndNegativeNumbersStayNumbers() {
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
    void localizationHasThePresentedAndTheGivenDirectionAndPosesTheHead() {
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
        assertThat(column(rows(Export.POSES, false), "yaw_deg")).hasSize(8).containsOnly("0");
    }
}
