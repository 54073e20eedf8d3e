package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;

/** What exports, analyses and the report leave out, keep apart and warn of. */
class GroupingAndWarningsTest {
    private static final String CROSSED = """
            format: 1
            name: crossed
            blocks:
              - name: fb
                conditions:
                  gain: [-6 dB, 0 dB]
                  where:
                    front: {az: 30, side: Front}
                    rear: {az: 150, side: Rear}
                repeat: 3
                stimulus: {sound: {type: pink-noise, duration: 30 ms}, hrtf: none, gain: $gain, azimuth: $where.az}
                task: {type: category, answers: [Front, Rear], correct: $where.side}
            """;
    private static final String WITH_PARAMETERS = Drafts.edit(
            Drafts.SMALL,
            "hrtf: none",
            "hrtf: none\n  level: -35 dBFS\n  length: 60 ms",
            "48 kHz\n  level: -35 dBFS",
            "48 kHz\n  level: $level",
            "duration: 60 ms",
            "duration: $length");

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void open() {
        lab = new Lab(folder);
    }

    /** Each session is a subject's ID, with any further flags. */
    private void run(String protocol, String... sessions) throws IOException {
        lab.write("p.yaml", protocol);
        for (String session : sessions) {
            lab.ok("run ./p.yaml --seed 1 --listener psychometric --subject " + session);
        }
    }

    private void change(String statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("tragus.db"));
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        }
    }

    private static List<String> groupRates(Tragus.Result rates) {
        return IntStream.range(0, rates.column("per").size())
                .filter(row -> rates.column("per").get(row).equals("group")
                        && rates.column("response").get(row).equals("Front"))
                .mapToObj(row -> rates.column("count").get(row) + "/"
                        + rates.column("trials").get(row))
                .toList();
    }

    @Test
    void exclusionsAreLeftOutUnlessAskedFor() throws Exception {
        run(Drafts.SMALL, "A", "B");
        change(
                "UPDATE sessions SET excluded = 'had a <cold>' WHERE session = 1; UPDATE runs SET excluded = 'door slammed' WHERE session = 2 AND run = 2");

        for (String command : List.of(
                "export thresholds",
                "export trials",
                "export thresholds --per subject",
                "export thresholds --wide",
                "analyze d-prime",
                "analyze psychometric")) {
            Tragus.Result usual = lab.ok(command);
            assertThat(usual.column("subject")).containsOnly("B");
            assertThat(usual.out()).doesNotContain("excluded", ",330,", "_330_");
            assertThat(usual.err())
                    .contains("session 1 (A, small): had a <cold>", "run 2 of session 2 (B, small): door slammed");
            assertThat(lab.ok(command + " --include-excluded").column("excluded"))
                    .contains("had a <cold>", "door slammed");
        }
        assertThat(lab.ok("report").out())
                .contains("left out of everything", "had a &lt;cold&gt;", "1 subject, 1 session, 4 trials");
        assertThat(lab.ok("report --include-excluded").out())
                .contains("door slammed", "2 subjects, 2 sessions, 16 trials");
    }

    @Test
    void theReportShowsASessionsEventsAsText() throws Exception {
        run(Drafts.SMALL, "A");
        change(
                "INSERT INTO events VALUES (1, 8, '2026-01-02T03:04:05.000Z', 'note', '<b>tired'), (1, 2, '', 'amendment', 'a typo'), (1, 3, '', 'calibration', 'from x to y')");

        assertThat(lab.ok("report").out())
                .contains("A, session 1, 2026-01-02: &lt;b&gt;tired", "a typo", "from x to y")
                .doesNotContain("No warnings");
    }

    @Test
    void confusionsKeepAFactorApartUntilPooled() throws Exception {
        run(CROSSED, "A");
        change(
                "UPDATE trials SET response = CASE WHEN run IN (SELECT run FROM factors WHERE level = '0 dB') THEN 'Front' ELSE 'Rear' END;"
                        + " UPDATE trials SET correct = response = expected");

        assertThat(groupRates(lab.ok("analyze confusions"))).containsExactly("0/6", "6/6");
        assertThat(groupRates(lab.ok("analyze confusions --pool gain"))).containsExactly("6/12");
        assertThat(lab.ok("analyze confusions").column("proportion_correct"))
                .containsExactly("0", "0", "1", "1", "0.5", "0.5", "1", "1", "0", "0", "0.5", "0.5");
        assertThat(lab.ok("report").out()).contains("fb: gain -6 dB", "fb: gain 0 dB");
    }

    @Test
    void aMisspeltPoolIsAnError() throws Exception {
        run(CROSSED, "A");
        assertThat(lab.attempt("analyze confusions --pool gian").err())
                .contains("no factor or setting \"gian\"", "gain");
    }

    @Test
    void differentSetupsAreKeptApartUntilPooled() throws Exception {
        run(WITH_PARAMETERS, "A", "A --set level=-45dBFS", "B --set length=80ms");

        Tragus.Result apart = lab.ok("export thresholds --per subject");
        assertThat(apart.column("n")).hasSize(6).containsOnly("1");
        assertThat(apart.column("setup"))
                .containsOnly(
                        "level=-35 dBFS; length=60 ms", "level=-45 dBFS; length=60 ms", "level=-35 dBFS; length=80ms");
        assertThat(apart.err()).contains("--pool level", "--pool length");
        assertThat(lab.ok("export thresholds --per subject --pool level --subject A")
                        .column("n"))
                .containsExactly("2", "2");
        assertThat(lab.ok("report").out()).contains("small with level=-45 dBFS").doesNotContain(">Median<");
        assertThat(lab.ok("report --pool level,length").out()).contains("pooled over length, level", ">Median<");
    }

    @Test
    void aCalibrationThatChangesWithinASessionDividesItsTrials() throws Exception {
        run(Drafts.SMALL, "A");
        change(
                "UPDATE sittings SET calibration = 'old', left_db_spl = 100, right_db_spl = 100; CREATE TEMP TABLE later AS SELECT * FROM sittings;"
                        + " UPDATE later SET first_trial = 7, calibration = 'new', left_db_spl = 90, right_db_spl = 90; INSERT INTO sittings SELECT * FROM later");
        String before = "calibration=old (100 dB SPL)";
        String after = "calibration=new (90 dB SPL)";

        assertThat(lab.ok("export trials").column("setup"))
                .containsExactly(before, before, before, before, before, before, after, after);
        assertThat(lab.ok("export thresholds").column("setup")).containsExactly(before, before + " then " + after);
        assertThat(lab.ok("analyze psychometric").column("trials")).containsExactly("4", "2", "2");
        assertThat(lab.ok("report").out()).contains("The setup changed during these runs");
    }

    @Test
    void theReportSaysThatOneGroupSpansTwoBooths() throws Exception {
        run(Drafts.SMALL, "A", "B");
        change(
                "UPDATE sittings SET calibration = 'booth' || session, left_db_spl = 100 + session, right_db_spl = 100 + session");

        assertThat(lab.ok("report").out())
                .contains("one group, but differ in calibration: booth1 (101 dB SPL) for A", ">Median<");
    }

    @Test
    void anotherStimulusDividesTheResultsButOtherWordingDoesNot() throws Exception {
        run(Drafts.SMALL, "A");
        run(
                "# Reworded\n"
                        + Drafts.edit(Drafts.SMALL, "    conditions:", "    instructions: Listen.\n    conditions:"),
                "A");
        run(Drafts.edit(Drafts.SMALL, "60 ms", "70 ms"), "A");

        assertThat(lab.ok("export thresholds --per subject").column("n")).containsExactly("2", "1", "2", "1");
    }

    @Test
    void anExportedLocalizationTableIsAnalyzedByCondition() throws Exception {
        run(CROSSED.replaceFirst("task: .*", "task: {type: pointing}"), "A");
        lab.ok("export localization -o ./l.csv");

        assertThat(lab.ok("analyze localization ./l.csv").column("n")).containsExactly("6", "6");
        assertThat(lab.ok("analyze localization ./l.csv --pool gain").column("n"))
                .containsExactly("12");
        assertThat(lab.ok("analyze localization ./l.csv --by subject").err()).contains("pooled over gain");
    }

    @Test
    void ratingsAreAveragedOverScreensOnlyOnRequest() throws Exception {
        run(
                CROSSED.replace("repeat: 3", "repeat: 1")
                        .replaceFirst("task: .*", "task: {type: rating, compare: gain, loop: 20 ms}"),
                "A");

        assertThat(lab.ok("analyze ratings").column("where")).containsExactly("front", "front", "rear", "rear");
        assertThat(lab.ok("analyze ratings --pool where").column("rated")).containsExactly("-6 dB", "0 dB");
    }

    @Test
    void aFactorMayHaveTheNameOfALaterColumn() throws Exception {
        run(Drafts.edit(Drafts.SMALL, "azimuth: [", "low_68: [", "$azimuth", "$low_68"), "A");
        change("UPDATE runs SET low_68 = 2, high_68 = 3, low_95 = 1, high_95 = 4");

        Tragus.Result runs = lab.ok("export thresholds");
        assertThat(runs.column("low_68")).containsExactly("30", "330");
        assertThat(List.of("tragus_low_68", "high_68", "low_95", "high_95").stream()
                        .map(name -> runs.column(name).get(0)))
                .containsExactly("2", "3", "1", "4");
        assertThat(lab.ok("report").out())
                .contains(">2.0 to 3.0<", ">1.0 to 4.0<")
                .doesNotContain(">SD<");
    }

    @Test
    void aFactorWithTheNameOfAStatisticIsNotLost() throws Exception {
        run(Drafts.edit(Drafts.SMALL, "azimuth: [", "slope: [", "$azimuth", "$slope"), "A");

        assertThat(lab.ok("analyze psychometric").column("factor_slope")).containsExactly("30", "330");
    }

    @Test
    void aRunThatWasTooLoudFromItsFirstTrialIsShown() throws Exception {
        run(Drafts.SMALL, "A");
        change(
                "DELETE FROM trials; DELETE FROM factors WHERE run = 2; DELETE FROM runs WHERE run = 2;"
                        + " UPDATE runs SET status = 'at-limit', trials = 0, threshold = NULL, sd = NULL, too_loud_after_trial = 0");

        assertThat(lab.ok("export thresholds").column("too_loud")).containsExactly("1");
        assertThat(lab.ok("report").out())
                .contains("run 1 (azimuth 30) ended without a trial because its next trial was too loud");
    }

    @Test
    void theMutedTimeIsExported() throws Exception {
        run(Drafts.POINTING, "A");
        change("UPDATE trials SET muted_ms = CASE trial WHEN 1 THEN 1250.4 END");

        assertThat(lab.ok("export trials").column("muted_ms")).containsExactly("1250", "");
        assertThat(lab.ok("export localization").column("muted_ms")).containsExactly("1250", "");
    }

    @Test
    void aSubjectAtChanceGetsAWarning() throws Exception {
        run(CROSSED, "A");
        change("UPDATE trials SET response = 'Front', correct = expected = 'Front'");

        assertThat(lab.ok("report").out())
                .contains("near chance (6 of 12 right, where guessing gives about 6)")
                .doesNotContain("No warnings");
    }
}
