package org.tragus.results.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.plot.Panel;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.testing.SimulatedLab;
import org.tragus.results.testing.SvgPanel;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.testing.Prerequisites;
import org.w3c.dom.Element;

class ReportFiguresTest {
    private static final Duration DOWNLOAD_TIMEOUT = Duration.ofSeconds(90);

    @TempDir
    static Path folder;

    private static SimulatedLab lab;
    private static Report report;

    @BeforeAll
    static void runTwoConditions() {
        lab = new SimulatedLab(folder.resolve("lab.db"));
        lab.attend(Drafts.SMALL, "A", "script:11011110");
        try (Database database = Database.open(lab.file())) {
            report = Report.of(database, Filter.USUAL, Progress.UNWATCHED);
        }
    }

    private static List<SvgPanel> panels(int figure) {
        return SvgPanel.of(report.pictures().get(figure).figure());
    }

    private static double azimuth(RunRecord run) {
        return Double.parseDouble(run.levels().getOrDefault("azimuth", ""));
    }

    @Test
    void eachThresholdIsDrawnAboveItsConditionOnALogarithmicAxis() {
        List<RunRecord> runs = lab.read(Results::runs).stream()
                .sorted(Comparator.comparingDouble(ReportFiguresTest::azimuth))
                .toList();
        SvgPanel panel = panels(0).get(0);
        List<SvgPanel.Pixel> circles = panel.circles(2.6);
        assertThat(circles).hasSize(2);
        for (int i = 0; i < circles.size(); i++) {
            SvgPanel.assertAt(
                    circles.get(i),
                    panel.xAxis(false).pixel(azimuth(runs.get(i))),
                    panel.yAxis(true).pixel(runs.get(i).threshold().orElseThrow()));
        }
    }

    @Test
    void aTrackShowsEachTrialAtItsValue() {
        List<TrialRecord> trials = firstTrack();
        SvgPanel panel = panels(1).get(0);
        List<SvgPanel.Pixel> circles = panel.circles(2);
        assertThat(circles).hasSize(4);
        for (int i = 0; i < circles.size(); i++) {
            SvgPanel.assertAt(
                    circles.get(i),
                    panel.xAxis(false).pixel(i + 1),
                    panel.yAxis(true).pixel(trials.get(i).value().orElseThrow()));
        }
    }

    @Test
    void aTracksHorizontalLineLiesAtTheThreshold() {
        SvgPanel panel = panels(1).get(0);
        double threshold = firstTrack().get(0).run().threshold().orElseThrow();
        SvgPanel.assertAt(
                panel.line(Panel.BLUE).get(0),
                panel.xAxis(false).pixel(0),
                panel.yAxis(true).pixel(threshold));
    }

    private static List<TrialRecord> firstTrack() {
        return lab.read(Results::trials).stream()
                .filter(trial -> azimuth(trial.run()) == 30)
                .toList();
    }

    @Test
    void clickingSaveAsSvgDownloadsThatFigure() throws IOException, InterruptedException {
        Prerequisites.programs("chromium");
        Path page = Files.writeString(
                folder.resolve("report.html"),
                report.html()
                        .replace(
                                "</body>",
                                "<script>document.querySelectorAll('figure button')[1].click()</script></body>"));
        Path profile = Files.createDirectories(folder.resolve("profile/Default"));
        Files.writeString(
                profile.resolve("Preferences"),
                new Gson().toJson(Map.of("download", Map.of("default_directory", folder.toString()))));
        Path saved = folder.resolve("figure-2.svg");
        ProcessBuilder command = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--user-data-dir=" + folder.resolve("profile"),
                        page.toUri().toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        // A killed browser leaves its temporary files behind.
        command.environment().put("TMPDIR", folder.toString());
        Process browser = command.start();
        try {
            long deadline = System.nanoTime() + DOWNLOAD_TIMEOUT.toNanos();
            while (saved.toFile().length() == 0 && browser.isAlive() && System.nanoTime() < deadline) {
                Thread.sleep(50);
            }
        } finally {
            List<ProcessHandle> children = browser.descendants().toList();
            browser.destroyForcibly().waitFor();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        Element expected = SvgPanel.parse(report.pictures().get(1).figure().svg());
        assertThat(SvgPanel.parse(Files.readString(saved)).isEqualNode(expected))
                .isTrue();
    }
}
