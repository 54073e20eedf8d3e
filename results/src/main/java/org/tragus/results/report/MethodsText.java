package org.tragus.results.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.procedure.Variable;
import org.tragus.results.analysis.Groups;
import org.tragus.results.store.Results;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;

/** Writes a methods paragraph from what the database says was run. */
final class MethodsText {
    private MethodsText() {}

    static String of(List<SessionRecord> sessions, List<TrialRecord> trials, Results results) {
        Set<String> used = trials.stream().map(TrialRecord::setup).collect(Collectors.toSet());
        List<Results.Equipment> sittings = sessions.stream()
                .flatMap(session -> results.equipment(session.number()).stream()
                        .filter(sitting -> wasUsed(session.number(), sitting, used, results)))
                .toList();
        List<String> sentences = new ArrayList<>();
        String listener =
                sessions.stream().map(SessionRecord::listener).distinct().collect(Collectors.joining("; "));
        long subjects = sessions.stream().map(SessionRecord::subject).distinct().count();
        sentences.add(Numbers.fill(
                "{} took part in {} of the protocol {}, run with Tragus {}.",
                listener.equals(Sitting.HUMAN)
                        ? Numbers.count(subjects, "subject")
                        : Numbers.count(subjects, "simulated listener") + " (" + listener + ")",
                Numbers.count(sessions.size(), "session"),
                sessions.get(0).protocol(),
                joinWithOr(sessions.stream().flatMap(session -> session.versions().stream()))));
        sentences.add(Numbers.fill(
                "The level was {}, as the RMS from straight ahead, {} headphone equalization{}.",
                joinWithOr(sittings.stream().map(Results.Equipment::level)),
                joinWithOr(sittings.stream().map(sitting -> sitting.equalized() ? "with" : "without")),
                sittings.stream()
                                .anyMatch(sitting ->
                                        sitting.calibratedHeadphones().isPresent())
                        ? ", on calibrated headphones ("
                                + joinWithOr(
                                        sittings.stream().flatMap(sitting -> sitting.calibratedHeadphones().stream()))
                                + ")"
                        : ""));
        sentences.add(
                "The audio output was: " + joinWithOr(sittings.stream().map(Results.Equipment::audioFormat)) + ".");
        inputs(sessions).ifPresent(sentences::add);
        List<String> trackers = sittings.stream()
                .map(Results.Equipment::tracker)
                .filter(tracker -> !tracker.equals("none"))
                .toList();
        if (!trackers.isEmpty()) {
            sentences.add("The head's pose came from: " + joinWithOr(trackers.stream()) + ".");
        }
        List<RunRecord> runs = trials.stream().map(TrialRecord::run).distinct().toList();
        Groups.by(runs, RunRecord::block).forEach(block -> sentences.add(block(block)));
        return String.join(" ", sentences);
    }

    /** A session whose setup changed is in several sections of the report, and each describes only its own sittings. */
    private static boolean wasUsed(int session, Results.Equipment sitting, Set<String> setups, Results results) {
        return setups.isEmpty() || setups.contains(results.setups().of(session, sitting.firstTrial()));
    }

    private static Optional<String> inputs(List<SessionRecord> sessions) {
        List<String> names = sessions.stream()
                .flatMap(session -> session.provenance().inputs().keySet().stream())
                .filter(name -> !name.equals("none"))
                .map(name -> name.replaceFirst(".*[/\\\\]", "")
                        .replace("builtin:kemar", "MIT KEMAR (Gardner and Martin 1994)")
                        .replace("builtin:sphere", "a rigid sphere"))
                .distinct()
                .toList();
        return names.stream()
                .findFirst()
                .map(first -> "The HRTFs and other inputs were " + abbreviatedList(names) + ".");
    }

    private static String block(List<RunRecord> runs) {
        RunRecord first = runs.get(0);
        String factors = first.allLevels().keySet().stream()
                .map(factor -> factor + " ("
                        + abbreviatedList(runs.stream()
                                .map(run -> run.allLevels().getOrDefault(factor, ""))
                                .distinct()
                                .sorted(Groups.LEVEL_ORDER)
                                .toList())
                        + ")")
                .collect(Collectors.joining(" and "));
        String text = Numbers.fill(
                "Block {} used the task {}{}, with {}.",
                first.block(),
                joinWithOr(runs.stream()
                        .map(run -> run.design().task()
                                + (run.design().answers().isEmpty()
                                        ? ""
                                        : " (answers "
                                                + String.join(", ", run.design().answers()) + ")"))),
                factors.isEmpty() ? "" : " over " + factors,
                joinWithOr(runs.stream().map(run -> run.design().stimulus())));
        IntSummaryStatistics lengths = runs.stream()
                .filter(RunRecord::complete)
                .mapToInt(RunRecord::trials)
                .summaryStatistics();
        if (first.design().variable().isEmpty()) {
            return text
                    + (first.design().procedure().isEmpty()
                            ? ""
                            : " In it " + first.design().procedure() + ".") + " It had "
                    + Numbers.count(lengths.getSum(), "trial") + " in all.";
        }
        return text
                + Numbers.fill(
                        " Its procedure was {}, in {}{}.",
                        joinWithOr(runs.stream()
                                .filter(run -> run.design().variable().isPresent())
                                .map(run -> procedure(run.design()))),
                        Numbers.count(lengths.getCount(), "complete run"),
                        lengths.getCount() == 0
                                ? ""
                                : " of " + (lengths.getMin() == lengths.getMax() ? "" : lengths.getMin() + " to ")
                                        + lengths.getMax() + " trials");
    }

    private static String procedure(RunRecord.Design design) {
        Variable variable = design.variable().orElseThrow();
        return Numbers.fill(
                "{} on {} between {} and {} ({} scale){}",
                design.procedure(),
                variable.name(),
                variable.quantity(variable.min()),
                variable.quantity(variable.max()),
                Words.of(variable.scale()),
                design.aim() == 0 ? "" : ", aiming at " + Numbers.significant(100 * design.aim(), 3) + " % correct");
    }

    private static String joinWithOr(Stream<String> alternatives) {
        return alternatives.distinct().collect(Collectors.joining(" or "));
    }

    private static String abbreviatedList(List<String> items) {
        return items.size() <= 12
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, 3)) + " and " + (items.size() - 3) + " more";
    }
}
