package org.tragus.results.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.session.ChancePerformance;
import org.tragus.results.store.Results;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.record.Setups;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.stimuli.input.Numbers;

/** Writes the report's warnings about the data, such as guessing, failed runs and spoilt trials. */
final class QualityWarnings {
    private static final double MIN_CATCH_PROPORTION = 0.8;

    private static final Set<String> QUALITY_EVENTS = Set.of("warning", "calibration", "amendment");

    private QualityWarnings() {}

    static void write(ReportSection study, Results results, HtmlBuilder html) {
        List<String> warnings = new ArrayList<>(Groups.poolingWarnings(study.sessions()));
        List<String> remarks = new ArrayList<>();
        for (Setups.Difference difference : results.setups().differences()) {
            if (difference.protocol().equals(study.protocol())
                    && difference
                            .listenerKind()
                            .equals(Setups.listenerKind(study.sessions().get(0).listener()))) {
                (difference.keptApart() || difference.isOfCalibration() ? warnings : remarks).add(difference.inWords());
            }
        }
        Map<Integer, List<TrialRecord>> trials = study.trials().stream()
                .collect(Collectors.groupingBy(trial -> trial.run().session()));
        Map<Integer, List<RunRecord>> runs = study.runs().stream().collect(Collectors.groupingBy(RunRecord::session));
        List<String> undecided = new ArrayList<>();
        for (SessionRecord session : study.sessions()) {
            List<TrialRecord> own = trials.getOrDefault(session.number(), List.of());
            List<String> found = guessing(own);
            if (found.isEmpty() && ChancePerformance.of(own).undecided()) {
                undecided.add(session.subject() + " (session " + session.number() + ")");
            }
            found.addAll(of(session, runs.getOrDefault(session.number(), List.of()), own, results));
            if (!found.isEmpty()) {
                warnings.add(
                        session.subject() + ", session " + session.number() + ": " + String.join("; ", found) + ".");
            }
        }
        if (!undecided.isEmpty()) {
            remarks.add("The answers of these sessions are too few to be told from guessing:  "
                    + String.join(", ", undecided) + ".");
        }
        html.element("h3", "Quality");
        if (warnings.isEmpty()) {
            html.element(
                    "p",
                    "No warnings: every run is complete, no trial was spoilt, and any catch trials were answered well.");
        } else {
            html.warnings(warnings);
        }
        remarks.forEach(remark -> html.element("p", remark));
        List<String> notes = notes(study.sessions(), results);
        if (!notes.isEmpty()) {
            html.element("h3", "Notes");
            html.list("notes", notes);
        }
    }

    /**
     * Describes the blocks that are at chance. If there are none it tests the whole session, since a block may be too
     * short to show it.
     */
    private static List<String> guessing(List<TrialRecord> trials) {
        List<String> found = new ArrayList<>();
        Groups.by(trials, trial -> trial.run().block())
                .forEach(block -> atChance("in block " + block.get(0).run().block(), block)
                        .ifPresent(found::add));
        if (found.isEmpty()) {
            atChance("over the session", trials).ifPresent(found::add);
        }
        return found;
    }

    private static Optional<String> atChance(String where, List<TrialRecord> trials) {
        String measure = "right";
        if (trials.stream().allMatch(trial -> trial.correct().isEmpty())) {
            measure = "within " + ChancePerformance.POINTING_TOLERANCE_DEG
                    + "\u00b0 of the target or its front-back reversal";
        } else if (trials.stream().allMatch(trial -> trial.run().design().presentsFixedValues())) {
            measure = "right at the easier values";
        }
        ChancePerformance performance = ChancePerformance.of(trials);
        return performance.atChance()
                ? Optional.of(Numbers.fill(
                        "the answers {} are near chance ({} of {} {}, where guessing gives about {})",
                        where,
                        performance.correct(),
                        performance.trials(),
                        measure,
                        Math.round(performance.expectedByChance())))
                : Optional.empty();
    }

    private static List<String> of(
            SessionRecord session, List<RunRecord> runs, List<TrialRecord> trials, Results results) {
        List<String> found = new ArrayList<>();
        if (!session.finished()) {
            found.add("the session is unfinished");
        }
        runs.stream()
                .filter(run -> run.tooLoudAfterTrial().isPresent())
                .forEach(run -> found.add(Numbers.fill(
                        "run {} ({}) ended {} because its next trial was too loud",
                        run.run(),
                        HtmlBuilder.condition(run),
                        run.trials() == 0 ? "without a trial" : "after " + Numbers.count(run.trials(), "trial"))));
        List<RunRecord> failed = runs.stream()
                .filter(run -> !run.complete()
                        && run.design().variable().isPresent()
                        && run.tooLoudAfterTrial().isEmpty())
                .toList();
        Groups.by(failed, RunRecord::status)
                .forEach(same -> found.add(Numbers.fill(
                        "{} {} and left out ({})",
                        Numbers.count(same.size(), "run"),
                        same.get(0).status(),
                        same.stream().map(HtmlBuilder::condition).distinct().collect(Collectors.joining("; ")))));
        List<Boolean> caught = trials.stream()
                .filter(TrialRecord::catchTrial)
                .flatMap(trial -> trial.correct().stream())
                .toList();
        if (Collections.frequency(caught, true) < MIN_CATCH_PROPORTION * caught.size()) {
            found.add("only " + Collections.frequency(caught, true) + " of "
                    + Numbers.count(caught.size(), "catch trial") + " were right");
        }
        Groups.by(trials.stream().filter(trial -> !trial.spoilt().isEmpty()).toList(), TrialRecord::spoilt)
                .forEach(same -> found.add(Numbers.count(same.size(), "trial") + " spoilt because "
                        + same.get(0).spoilt()));
        List<Results.Equipment> sittings = results.equipment(session.number());
        if (session.listener().equals(Sitting.HUMAN)
                && sittings.stream().anyMatch(sitting -> sitting.audioFormat().startsWith("none"))) {
            found.add("a sitting had no sound");
        }
        if (sittings.stream().anyMatch(sitting -> sitting.tracker().equals("mouse"))) {
            found.add("the mouse stood in for the head tracker");
        }
        results.events(session.number()).stream()
                .filter(event -> QUALITY_EVENTS.contains(event.kind()))
                .map(Results.Event::detail)
                .distinct()
                .forEach(found::add);
        return found;
    }

    /** What the experimenter wrote about the sessions. */
    private static List<String> notes(List<SessionRecord> sessions, Results results) {
        return sessions.stream()
                .flatMap(session -> results.events(session.number()).stream()
                        .filter(event -> event.kind().equals("note"))
                        .map(note -> Numbers.fill(
                                "{}, session {}, {}: {}",
                                session.subject(),
                                session.number(),
                                note.timeUtc().replaceFirst("T.*", ""),
                                note.detail())))
                .toList();
    }
}
