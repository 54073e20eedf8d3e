package org.tragus.results.report;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.SubjectThreshold;
import org.tragus.results.plot.Figure;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.PartRecord;
import org.tragus.results.store.Results;
import org.tragus.results.store.SessionRecord;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.TrialRecord;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Progress;

/** The report. Each protocol has a section for people, and one for each kind of simulated listener, which are never pooled. */
public record Report(String html, List<Report.Picture> pictures) {
    public static final int MOST_TRIALS = 200_000;

    /** One of its figures, under the headings that it has there. */
    public record Picture(String heading, Figure figure) {}

    public static Report of(Database database, Filter filter, Progress progress) {
        Html html = new Html();
        html.element("h1", "Listening test results");
        database.read(filter.withSpoilt(), share -> progress.at(0), results -> {
            List<SessionRecord> sessions = results.sessions().stream()
                    .filter(session -> session.trials() > 0)
                    .toList();
            List<String> exclusions = results.exclusions().stream()
                    .map(Results.Exclusion::inWords)
                    .toList();
            BadInputException.require(
                    !sessions.isEmpty(),
                    "there are no trials to report on{}",
                    exclusions.isEmpty() || filter.excluded()
                            ? ""
                            : ", except for excluded ones, which --include-excluded adds");
            if (!exclusions.isEmpty()) {
                html.element(
                        "p",
                        filter.excluded()
                                ? "These are marked as excluded, but are included below as was asked:"
                                : "These are excluded, and left out of everything below:");
                html.list("warnings", exclusions);
            }
            BadInputException.require(
                    sessions.stream().mapToLong(SessionRecord::trials).sum() <= MOST_TRIALS,
                    "a report holds at most {} trials; narrow it with --protocol or --subject",
                    MOST_TRIALS);
            Runnable count = progress.counting(
                    sessions.stream().mapToLong(SessionRecord::trials).sum());
            List<TrialRecord> trials = results.trials();
            List<PartRecord> parts = results.parts();
            Groups.pools(sessions).stream()
                    .sorted(Comparator.comparing(pool -> !pool.get(0).listener().equals(Sitting.HUMAN)))
                    .forEach(pool -> {
                        Set<Integer> numbers =
                                pool.stream().map(SessionRecord::number).collect(Collectors.toSet());
                        List<TrialRecord> own = trials.stream()
                                .filter(trial -> numbers.contains(trial.run().session()))
                                .toList();
                        if (!own.isEmpty() || filter.blocks().isEmpty()) {
                            html.section(
                                    !pool.get(0).listener().equals(Sitting.HUMAN),
                                    () -> section(
                                            pool,
                                            own,
                                            parts.stream()
                                                    .filter(part -> numbers.contains(
                                                            part.run().session()))
                                                    .toList(),
                                            results,
                                            html,
                                            count));
                        }
                    });
        });
        return new Report(html.page("Listening test results"), html.pictures());
    }

    private static void section(
            List<SessionRecord> sessions,
            List<TrialRecord> trials,
            List<PartRecord> parts,
            Results results,
            Html html,
            Runnable count) {
        SessionRecord first = sessions.get(0);
        List<String> days = trials.stream()
                .map(trial -> trial.timeUtc().substring(0, 10))
                .distinct()
                .sorted()
                .toList();
        html.element("h2", first.protocol());
        html.element(
                "p",
                "note",
                Numbers.fill(
                        "{}, {}, {}{}",
                        Numbers.count(
                                sessions.stream()
                                        .map(SessionRecord::subject)
                                        .distinct()
                                        .count(),
                                "subject"),
                        Numbers.count(sessions.size(), "session"),
                        Numbers.count(
                                trials.stream()
                                        .filter(trial -> trial.spoilt().isEmpty())
                                        .count(),
                                "trial"),
                        days.isEmpty()
                                ? ""
                                : ", " + days.get(0) + (days.size() == 1 ? "" : " to " + days.get(days.size() - 1))));
        if (!first.listener().equals(Sitting.HUMAN)) {
            html.element("p", "simulated", "These results are simulated. No person took part.");
        }
        html.element("h3", "Methods");
        html.element("p", Methods.of(sessions, trials, results));
        html.element("h3", "Quality");
        List<String> warnings = Quality.warnings(sessions, trials, results);
        if (warnings.isEmpty()) {
            html.element(
                    "p",
                    "No warnings: every run is complete, no trial was spoilt, and any catch trials were answered well.");
        } else {
            html.warnings(warnings);
        }
        List<String> notes = Quality.notes(sessions, results);
        if (!notes.isEmpty()) {
            html.element("h3", "Notes");
            html.list("notes", notes);
        }
        List<SubjectThreshold> thresholds = SubjectThreshold.of(
                trials.stream().map(TrialRecord::run).distinct().toList());
        Groups.by(
                        thresholds,
                        own -> List.of(
                                own.first().block(),
                                own.first().unit(),
                                own.variable().scale()))
                .forEach(block -> ThresholdPart.write(block, html));
        RatingPart.write(parts, html);
        DirectionPart.write(trials, html);
        TrackPart.write(trials, html, count);
    }
}
