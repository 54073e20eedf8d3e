package org.tragus.app.cli.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.testing.Prerequisites;

class AnalystTest {
    private static final String REPEATED =
            Drafts.edit(Drafts.SMALL, "    stimulus:", "    repeat: 3\n    stimulus:", "330]", "-30]");
    private static final String SIMULATE = "run ./p.yaml --seed 1 --listener psychometric:threshold=60us --subject ";

    @TempDir
    Path folder;

    private Lab lab(String protocol, String... subjects) throws IOException {
        Lab lab = new Lab(folder);
        lab.write("p.yaml", protocol);
        Stream.of(subjects).forEach(subject -> lab.ok(SIMULATE + subject));
        return lab;
    }

    @Test
    void summariesAreWhatPandasMakesOfTheCompleteRuns() throws Exception {
        Lab lab = lab(REPEATED, "A", "B", "C");
        Prerequisites.programs("sqlite3");
        lab.program(
                "sqlite3",
                "tragus.db",
                "UPDATE runs SET status = 'at-limit' WHERE session = 1 AND run = 1; UPDATE sessions SET listener = 'human', subject = 'B' WHERE session = 3");
        lab.ok("export thresholds -o ./runs.csv");
        lab.ok("export thresholds --per subject -o ./subjects.json");
        lab.ok("export thresholds --wide -o ./wide.xlsx");
        assertThat(lab.pandas("""
            keys = ['subject', 'listener', 'azimuth']
            runs = pd.read_csv('runs.csv').query('status == "complete"')
            want = np.log(runs.set_index(keys).threshold).groupby(keys).agg(['mean', 'std', 'median'])
            got = pd.read_json('subjects.json').set_index(keys).sort_index()
            wide = pd.read_excel('wide.xlsx').set_index(keys[:2]).sort_index()
            print(np.allclose(np.exp(want), got[['mean', 'sd', 'median']]), np.allclose(np.exp(want['mean']).unstack(), wide.iloc[:, 1:]), sorted(got.n), got.n_at_limit.sum(), *wide.columns)
            """))
                .isEqualTo("True True [2, 3, 3, 3, 3, 3] 1 protocol jnd_azimuth_minus30_us jnd_azimuth_30_us");
    }

    @Test
    void textStaysTextAndNumbersStayNumbersInEveryFormat() throws Exception {
        Lab lab = lab(REPEATED, "=1+1", "007");
        lab.ok("export trials -o ./t.xlsx");
        lab.ok("export trials --dialect semicolon -o ./t.csv");
        lab.ok("export trials -o ./t.json");
        assertThat(lab.pandas("""
            import json
            sheet = openpyxl.load_workbook('t.xlsx').active
            book = pd.read_excel('t.xlsx')
            text = pd.read_csv('t.csv', sep=';', decimal=',')
            objects = json.load(open('t.json'))
            print(sorted({(cell.value, cell.data_type) for cell in sheet['A'][1:]}), sorted(set(text.subject)), sorted({row['subject'] for row in objects}))
            print(np.allclose(book.value, text.value), np.allclose(book.value, [row['value'] for row in objects]), book.azimuth.min(), text.azimuth.min(), len(book))
            """))
                .isEqualTo("[('007', 's'), ('=1+1', 's')] [\"'=1+1\", '007'] ['007', '=1+1']\nTrue True -30 -30 48");
    }

    @Test
    void filtersChooseRowsAndAMisspeltOneIsAnError() throws Exception {
        Lab lab = lab(Drafts.SMALL, "A", "B");
        assertThat(lab.ok("export thresholds --subject B --protocol small --block jnd")
                        .column("subject"))
                .containsExactly("B", "B");
        assertThat(lab.attempt("export thresholds --subject Z").err()).contains("Z");
    }

    @Test
    void poolingSessionsOfAnotherTextIsWarnedOf() throws Exception {
        assertThat(lab(Drafts.SMALL, "A", "B")
                        .ok("export thresholds --per subject")
                        .err())
                .isEmpty();
        Lab lab = lab(Drafts.edit(Drafts.SMALL, "60 ms", "70 ms"), "C");
        assertThat(lab.ok("export thresholds --per subject").err()).contains("2 different protocol texts");
        assertThat(lab.ok("report").out()).contains("2 different protocol texts");
    }

    @Test
    void aFitAndDPrimeFindTheSimulatedListener() throws Exception {
        Lab lab = lab(
                Drafts.with(
                        "type: interval",
                        "type: constant-stimuli, values: [20 us, 40 us, 60 us, 90 us, 200 us], trials-per-value: 80"),
                "A");
        Tragus.Result fit = lab.ok("analyze psychometric");
        assertThat(fit.column("status")).containsExactly("fitted");
        assertThat(60.0)
                .isBetween(
                        Double.valueOf(fit.column("threshold_low").get(0)),
                        Double.valueOf(fit.column("threshold_high").get(0)));
        assertThat(Double.valueOf(fit.column("threshold").get(0))).isBetween(50.0, 72.0);
        assertThat(Double.valueOf(lab.ok("analyze d-prime").column("d_prime").get(2)))
                .isCloseTo(0.954, within(0.45));
    }

    @Test
    void confusionsAreCountedForDirectionsAndGroups() {
        Lab lab = new Lab(folder);
        lab.ok("run front-back --subject A --listener random --seed 1");
        Tragus.Result rates = lab.ok("analyze confusions --block individual");
        int wanted =
                Collections.frequency(lab.ok("export trials --block individual").column("response"), "Rear");
        for (String per : List.of("direction", "group")) {
            assertThat(IntStream.range(0, rates.column("per").size())
                            .filter(row -> rates.column("per").get(row).equals(per)
                                    && rates.column("response").get(row).equals("Rear"))
                            .map(row -> Integer.parseInt(rates.column("count").get(row)))
                            .sum())
                    .isPositive()
                    .isEqualTo(wanted);
        }
    }

    @Test
    void theScalingAnalysisGoesFromAnyTableToACorrelation() throws Exception {
        Lab lab = new Lab(folder);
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
        assertThat(lab.ok("analyze localization ./l.csv --by subject").column("quadrant_error_percent").stream()
                        .map(Double::valueOf))
                .hasSize(4)
                .allSatisfy(share -> assertThat(share).isCloseTo(100.0 / 31, within(1e-6)));
        lab.ok("analyze outliers ./l.csv --by subject -o ./marked.csv");
        assertThat(lab.ok("analyze best-scale ./marked.csv").column("best_scale").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {0.94, 0.98, 1.02, 1.06}, within(1e-6));
        lab.ok("analyze best-scale ./marked.csv -o ./best.xlsx");
        lab.write("s.csv", "id,width\n001,160 mm\n002,15.5 cm\n003,150 mm\n004,14 cm\n");
        lab.ok("subjects import ./s.csv");
        assertThat(lab.ok("analyze correlations ./best.xlsx --measure best_scale")
                        .column("rho"))
                .containsExactly("-1");
        lab.write("l.csv", table + "005;1;0;0;left;0\n");
        assertThat(lab.attempt("analyze localization ./l.csv").err())
                .contains("l.csv:128", "response_azimuth_deg", "\"left\"");
    }

    @Test
    void theReportShowsWhatWasRunAndKeepsTextAsTextInABrowser() throws Exception {
        Lab lab = lab(Drafts.SMALL, "<img/src=x>", "B", "C");
        lab.write("q.yaml", Drafts.POINTING);
        lab.ok("run ./q.yaml --subject B --listener acoustic");
        lab.attempt("run ./p.yaml --subject D --listener script:11");
        lab.ok("report -o ./r.html");
        double lowest = lab
                .ok("export thresholds --per subject --subject <img/src=x> --subject B --subject C")
                .column("mean")
                .stream()
                .mapToDouble(Double::parseDouble)
                .sorted()
                .toArray()[0];
        Prerequisites.programs("chromium");
        String page = lab.program(
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve("r.html").toUri().toString());
        assertThat(page)
                .contains(
                        "&lt;img/src=x&gt;",
                        "simulated",
                        "QUEST",
                        "Lower quartile",
                        String.format(Locale.ROOT, ">%.1f<", lowest),
                        "Response azimuth",
                        "unfinished",
                        "Save as SVG")
                .doesNotContain("<img", "NaN")
                .doesNotContainPattern("(src|href)=\"https?:");
    }

    @Test
    void theReportWarnsOfMissedCatchTrialsLimitsAndSpoiltTrials() throws Exception {
        Lab lab = lab(Drafts.SMALL, "A");
        assertThat(lab.ok("report").out()).contains("No warnings");
        Prerequisites.programs("sqlite3");
        lab.program(
                "sqlite3",
                "tragus.db",
                "UPDATE trials SET catch = 1, correct = 0 WHERE trial = 1; UPDATE runs SET status = 'at-limit' WHERE run = 2; UPDATE trials SET spoilt = 'the tracker was lost', correct = NULL, response = NULL WHERE trial = 2");
        assertThat(lab.ok("report").out())
                .contains(
                        "only 0 of 1 catch trial",
                        "1 run at-limit and left out",
                        "1 trial spoilt because the tracker was lost");
    }
}
