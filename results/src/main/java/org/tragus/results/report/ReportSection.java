package org.tragus.results.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.stimuli.input.Numbers;

/** The results under one heading of the report. */
record ReportSection(
        String setup,
        List<SessionRecord> sessions,
        List<RunRecord> runs,
        List<TrialRecord> trials,
        List<ResponseItemRecord> responseItems) {
    String protocol() {
        return sessions.get(0).protocol();
    }

    boolean simulated() {
        return !sessions.get(0).listener().equals(Sitting.HUMAN);
    }

    ReportSection ofSessions(List<SessionRecord> wanted) {
        Set<Integer> numbers = wanted.stream().map(SessionRecord::number).collect(Collectors.toSet());
        return new ReportSection(
                setup,
                wanted,
                runs.stream().filter(run -> numbers.contains(run.session())).toList(),
                trials.stream()
                        .filter(trial -> numbers.contains(trial.run().session()))
                        .toList(),
                responseItems.stream()
                        .filter(part -> numbers.contains(part.run().session()))
                        .toList());
    }

    /** A run whose setup changed has its trials under their own setups, and its outcome under one that names both. */
    List<ReportSection> bySetup() {
        return Stream.concat(
                        trials.stream().map(TrialRecord::setup),
                        runs.stream()
                                .filter(run -> run.design().variable().isPresent()
                                        || run.design().compared().isPresent())
                                .map(RunRecord::setup))
                .distinct()
                .map(this::ofSetup)
                .toList();
    }

    private ReportSection ofSetup(String wanted) {
        List<RunRecord> ownRuns =
                runs.stream().filter(run -> run.setup().equals(wanted)).toList();
        List<TrialRecord> ownTrials =
                trials.stream().filter(trial -> trial.setup().equals(wanted)).toList();
        Set<Integer> numbers = new HashSet<>();
        ownRuns.forEach(run -> numbers.add(run.session()));
        ownTrials.forEach(trial -> numbers.add(trial.run().session()));
        return new ReportSection(
                wanted,
                sessions.stream()
                        .filter(session -> numbers.contains(session.number()))
                        .toList(),
                ownRuns,
                ownTrials,
                responseItems.stream()
                        .filter(part -> wanted.equals(
                                part.isOfPair()
                                        ? part.run().setup()
                                        : part.trial().setup()))
                        .toList());
    }

    /** Says how many subjects, sessions and trials the section has, and from which days. */
    String size() {
        if (trials.isEmpty() && setup.contains(" then ")) {
            return "The setup changed during these runs. Their trials are shown under the setup that each had.";
        }
        List<String> days = trials.stream()
                .map(trial -> trial.timeUtc().substring(0, 10))
                .distinct()
                .sorted()
                .toList();
        return Numbers.fill(
                "{}, {}, {}{}",
                Numbers.count(
                        sessions.stream().map(SessionRecord::subject).distinct().count(), "subject"),
                Numbers.count(sessions.size(), "session"),
                Numbers.count(
                        trials.stream()
                                .filter(trial -> trial.spoilt().isEmpty())
                                .count(),
                        "trial"),
                days.isEmpty()
                        ? ""
                        : ", " + days.get(0) + (days.size() == 1 ? "" : " to " + days.get(days.size() - 1)));
    }
}
