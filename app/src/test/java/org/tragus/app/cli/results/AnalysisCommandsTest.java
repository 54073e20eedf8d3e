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

class AnalysisCommandsTest {
    private static final String REPEATED =
            Drafts.edit(Drafts.SMALL, "    stimulus:", "    repeat: 3\n    stimulus:", "330]", "-30]");
    private static final String CONSTANT_STIMULI = Drafts.with(
            "type: interval",
            "type: constant-stimuli, values: [20 us, 40 us, 60 us, 90 us, 200 us], trials-per-value: 80");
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
    void everyFormatKeepsTheTypesOfItsCells() throws Exception {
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
    void filtersChooseRows() throws Exception {
        Lab lab = lab(Drafts.SMALL, "A", "B");
        assertThat(lab.ok("export thresholds --subject B --protocol small --block jnd")
                        .column("subject"))
                .containsExactly("B", "B");
    }

    @Test
    void aMisspeltFilterIsAnError() throws Exception {
        Lab lab = lab(Drafts.SMALL, "A");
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
    void aFitFindsTheSimulatedThreshold() throws Exception {
        Lab lab = lab(CONSTANT_STIMULI, "A");
        Tragus.Result fit = lab.ok("analyze psychometric");
        assertThat(fit.column("status")).containsExactly("fitted");
        assertThat(60.0)
                .isBetween(
                        Double.valueOf(fit.column("threshold_low").get(0)),
                        Double.valueOf(fit.column("threshold_high").get(0)));
        assertThat(Double.valueOf(fit.column("threshold").get(0))).isBetween(50.0, 72.0);
    }

    @Test
    void dPrimeFindsTheSimulatedSensitivity() throws Exception {
        Lab lab = lab(CONSTANT_STIMULI, "A");
        assertThat(Double.valueOf(lab.ok("analyze d-prime").column("d_prime").get(2)))
                .isCloseTo(0.954, within(0.45));
    }

    @Test
    void confusionCountsAddUpToTheResponses() {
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
    void theReportRendersSafelyInABrowser() throws Exception {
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
    void aCleanSessionHasNoWarnings() throws Exception {
        Lab lab = lab(Drafts.SMALL, "A");
        assertThat(lab.ok("report").out()).contains("No warnings");
    }

    @Test
    void theReportWarnsOfEachKindOfPoorData() throws Exception {
        Lab lab = lab(Drafts.SMALL, "A");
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
