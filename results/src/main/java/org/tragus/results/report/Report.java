package org.tragus.results.report;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.session.SubjectThreshold;
import org.tragus.results.plot.Figure;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.Results;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.record.Setups;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;

/** The report. Each protocol has a section for people, and one for each kind of simulated listener, which are never pooled. Within it each setup has its own results. */
public record Report(String html, List<Report.Picture> pictures) {
    public static final int MAX_TRIALS = 200_000;

    /** One of the report's figures, with the headings that it stands under. */
    public record Picture(String heading, Figure figure) {}

    public static Report of(Database database, Filter filter, Progress progress) {
        HtmlBuilder html = new HtmlBuilder();
        html.element("h1", "Listening test results");
        database.read(filter.withSpoilt(), share -> progress.at(0), results -> {
            List<RunRecord> runs = results.runs();
            Set<Integer> withRuns = runs.stream().map(RunRecord::session).collect(Collectors.toSet());
            List<SessionRecord> sessions = results.sessions().stream()
                    .filter(session -> session.trials() > 0 || withRuns.contains(session.number()))
                    .toList();
            BadInputException.require(
                    !sessions.isEmpty(),
                    "there are no trials to report on{}",
                    filter.excluded() || results.exclusions().isEmpty()
                            ? ""
                            : ", except for excluded ones, which --include-excluded adds");
            long size = sessions.stream().mapToLong(SessionRecord::trials).sum();
            BadInputException.require(
                    size <= MAX_TRIALS,
                    "a report holds at most {} trials; narrow it with --protocol or --subject",
                    MAX_TRIALS);
            Runnable count = progress.counting(size);
            preface(results, html);
            ReportSection all = new ReportSection("", sessions, runs, results.trials(), results.responseItems());
            Groups.pools(sessions).stream()
                    .sorted(Comparator.comparing(pool -> !pool.get(0).listener().equals(Sitting.HUMAN)))
                    .map(all::ofSessions)
                    .filter(study -> !study.runs().isEmpty() || filter.blocks().isEmpty())
                    .forEach(study -> html.section(study.simulated(), () -> study(study, results, html, count)));
        });
        return new Report(html.page("Listening test results"), html.pictures());
    }

    private static void preface(Results results, HtmlBuilder html) {
        List<String> exclusions =
                results.exclusions().stream().map(Results.Exclusion::inWords).toList();
        if (!exclusions.isEmpty()) {
            html.element(
                    "p",
                    results.includesExcluded()
                            ? "These are marked as excluded, but are included below on request:"
                            : "These are excluded, and left out of everything below:");
            html.warnings(exclusions);
        }
        if (!results.pooled().isEmpty()) {
            html.element(
                    "p",
                    "On request, the results are pooled over " + String.join(", ", new TreeSet<>(results.pooled()))
                            + ".");
        }
    }

    /**
     * Writes the section for one protocol and kind of listener: its quality warnings once, and its results for each
     * setup.
     */
    private static void study(ReportSection study, Results results, HtmlBuilder html, Runnable count) {
        List<ReportSection> setups = study.bySetup();
        html.element("h2", study.protocol());
        html.element("p", "note", study.size());
        if (study.simulated()) {
            html.element(
                    "p",
                    "simulated",
                    "These results are simulated, by the listener \""
                            + Setups.listenerKind(study.sessions().get(0).listener()) + "\". No person took part.");
        }
        if (setups.size() < 2) {
            methods(study, results, html);
        }
        QualityWarnings.write(study, results, html);
        for (ReportSection section : setups) {
            if (setups.size() > 1) {
                html.subsection(study.protocol() + " with " + section.setup());
                html.element("p", "note", section.size());
                if (!section.trials().isEmpty()) {
                    methods(section, results, html);
                }
            }
            Groups.by(
                            SubjectThreshold.of(section.runs()),
                            own -> List.of(
                                    own.first().block(),
                                    own.first().unit(),
                                    own.variable().name(),
                                    own.variable().scale(),
                                    own.first().design().aim()))
                    .forEach(block -> ThresholdPart.write(block, html));
            RatingPart.write(section.responseItems(), html);
            DirectionPart.write(section.trials(), html);
            TrackPart.write(section.trials(), html, count);
        }
    }

    private static void methods(ReportSection section, Results results, HtmlBuilder html) {
        html.element("h3", "Methods");
        html.element("p", MethodsText.of(section.sessions(), section.trials(), results));
    }
}
