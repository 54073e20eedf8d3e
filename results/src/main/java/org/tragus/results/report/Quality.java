package org.tragus.results.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tragus.results.analysis.Groups;
import org.tragus.results.store.Results;
import org.tragus.results.store.RunRecord;
import org.tragus.results.store.SessionRecord;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.TrialRecord;
import org.tragus.stimuli.input.Numbers;

/** What a reader should know before trusting the numbers. */
final class Quality {
    private static final double LEAST_CAUGHT = 0.8;

    private Quality() {}

    static List<String> warnings(List<SessionRecord> sessions, List<TrialRecord> trials, Results results) {
        List<String> warnings = new ArrayList<>(Groups.poolingWarnings(sessions));
        Map<Integer, List<TrialRecord>> bySession = trials.stream()
                .collect(Collectors.groupingBy(trial -> trial.run().session()));
        for (SessionRecord session : sessions) {
            List<String> found = of(session, bySession.getOrDefault(session.number(), List.of()), results);
            if (!found.isEmpty()) {
                warnings.add(
                        session.subject() + ", session " + session.number() + ": " + String.join("; ", found) + ".");
            }
        }
        return warnings;
    }

    private static List<String> of(SessionRecord session, List<TrialRecord> trials, Results results) {
        List<String> found = new ArrayList<>();
        if (!session.finished()) {
            found.add("the session is unfinished");
        }
        List<RunRecord> failed = trials.stream()
                .map(TrialRecord::run)
                .distinct()
                .filter(run -> !run.complete() && run.design().variable().isPresent())
                .toList();
        Groups.by(failed, RunRecord::status)
                .forEach(same -> found.add(Numbers.fill(
                        "{} {} and left out ({})",
                        Numbers.count(same.size(), "run"),
                        same.get(0).status(),
                        same.stream().map(Html::condition).distinct().collect(Collectors.joining("; ")))));
        List<Boolean> caught = trials.stream()
                .filter(TrialRecord::catchTrial)
                .flatMap(trial -> trial.correct().stream())
                .toList();
        if (Collections.frequency(caught, true) < LEAST_CAUGHT * caught.size()) {
            found.add("only " + Collections.frequency(caught, true) + " of "
                    + Numbers.count(caught.size(), "catch trial") + " were right");
        }
        Groups.by(trials.stream().filter(trial -> !trial.spoilt().isEmpty()).toList(), TrialRecord::spoilt)
                .forEach(same -> found.add(Numbers.count(same.size(), "trial") + " spoilt because "
                        + same.get(0).spoilt()));
        List<Results.Setup> setups = results.setups(session.number());
        if (session.listener().equals(Sitting.HUMAN)
                && setups.stream().anyMatch(setup -> setup.audioFormat().startsWith("none"))) {
            found.add("a sitting had no sound");
        }
        if (setups.stream().anyMatch(setup -> setup.tracker().equals("mouse"))) {
            found.add("the mouse stood in for the head tracker");
        }
        results.events(session.number()).stream()
                .filter(event -> event.kind().equals("warning"))
                .map(Results.Event::detail)
                .distinct()
                .forEach(found::add);
        for (Results.Event event : results.events(session.number())) {
            if (event.kind().equals("calibration") || event.kind().equals("amendment")) {
                found.add(Numbers.fill(
                        "{} after trial {} ({})",
                        event.kind().equals("amendment") ? "the protocol was amended" : "the calibration changed",
                        event.afterTrial(),
                        event.detail()));
            }
        }
        return found;
    }

    /** What the experimenter wrote about the sessions. */
    static List<String> notes(List<SessionRecord> sessions, Results results) {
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
