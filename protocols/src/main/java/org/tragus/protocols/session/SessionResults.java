package org.tragus.protocols.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.plan.EarlierResults;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.trial.Run;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.unit.Quantity;

/** Collects a session's choices, winners and thresholds as they come. */
final class SessionResults implements EarlierResults {
    private record RunThreshold(Run run, Variable variable, double value) {}

    /** A game that a level won, and the tournament's winner if that game ended it. */
    private record Game(Run run, String preferred, Optional<String> winner) {}

    private final Map<String, List<String>> choices = new HashMap<>();
    private final List<Game> games = new ArrayList<>();
    private final List<RunThreshold> thresholds = new ArrayList<>();

    void add(Run run, Outcome outcome) {
        if (run.block().selects()) {
            choices.put(run.block().name(), outcome.chosen());
        } else {
            outcome.chosen().forEach(preferred -> games.add(new Game(run, preferred, outcome.winner())));
        }
        outcome.threshold()
                .filter(threshold -> threshold.status() == Threshold.Status.COMPLETE)
                .ifPresent(threshold -> thresholds.add(new RunThreshold(
                        run, run.variable().orElseThrow(), threshold.value().orElseThrow())));
    }

    @Override
    public List<String> chosen(String block, Map<String, String> levels) {
        return choices.containsKey(block)
                ? choices.get(block)
                : winner(block, levels).stream().toList();
    }

    @Override
    public Optional<Quantity> threshold(String block, Map<String, String> levels) {
        List<RunThreshold> runs = thresholds.stream()
                .filter(found -> found.run().block().name().equals(block)
                        && found.run().levels().equals(levels))
                .toList();
        return runs.stream().findFirst().map(RunThreshold::variable).map(variable -> {
            double mean = runs.stream()
                    .mapToDouble(found -> variable.scale().toAxis(found.value()))
                    .average()
                    .orElseThrow();
            return variable.quantity(variable.bounded(variable.scale().fromAxis(mean)));
        });
    }

    /** The level that won most tournaments. Ties go to the most games won, and then to the earliest win. */
    private Optional<String> winner(String block, Map<String, String> levels) {
        List<Game> all = games.stream()
                .filter(game -> game.run().block().name().equals(block))
                .toList();
        List<Game> matching = all.stream()
                .filter(game -> game.run().levels().entrySet().stream()
                        .allMatch(level -> levels.getOrDefault(level.getKey(), level.getValue())
                                .equals(level.getValue())))
                .toList();
        List<Game> counted = matching.isEmpty() ? all : matching;
        List<String> winners =
                counted.stream().flatMap(game -> game.winner().stream()).toList();
        List<String> preferred = counted.stream().map(Game::preferred).toList();
        return winners.stream()
                .max(Comparator.comparingInt((String level) -> Collections.frequency(winners, level))
                        .thenComparingInt(level -> Collections.frequency(preferred, level)));
    }
}
