package org.tragus.protocols.task.pair;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.TaskKeys;
import org.tragus.protocols.task.pair.TournamentParadigm.Pairing;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;

/** The keys of the task {@code paired-comparison}. */
public final class PairedComparisonTask {
    private static final double ANSWER_SECONDS = 10;
    private static final Key<String> QUESTION = TaskKeys.QUESTION.defaultingTo("Which do you prefer?");
    private static final Key<Pairing> TOURNAMENT = Key.withDefault(
            "tournament",
            ValueType.oneOf(Pairing.class),
            "round-robin",
            "In a round robin all pairs meet and the most games win. In a knock-out the last level left wins.");
    private static final Key<Integer> GAMES = Key.withDefault(
            "games", ValueType.whole(1, 99), "1", "How often each pair meets. A knock-out needs an odd number.");

    public static final TypeRegistry.Entry<Boolean, Task> TYPE = new TypeRegistry.Entry<>(
            "paired-comparison",
            TaskKeys.ofSwitchedTask(QUESTION, TaskKeys.COMPARE, TOURNAMENT, GAMES),
            PairedComparisonTask::read);

    private PairedComparisonTask() {}

    private static Task read(Section section, boolean hasTarget) {
        Pairing pairing = section.get(TOURNAMENT);
        int games = section.get(GAMES);
        section.require(
                pairing != Pairing.KNOCK_OUT || games % 2 == 1,
                GAMES,
                "a knock-out needs an odd number of games, so that each pair has a winner");
        String factor = section.get(TaskKeys.COMPARE);
        return new Task(
                TYPE.name(),
                Numbers.fill(
                        "the levels of {} meet in a {}, with {} a pair",
                        factor,
                        Words.of(pairing),
                        Numbers.count(games, "game")),
                new Prompt(section.get(QUESTION), List.of(""), List.of()),
                new TournamentParadigm(factor, pairing, games, hasTarget, TaskKeys.switchedPlayback(section, 0)),
                new PreferenceFormat(),
                Optional.empty(),
                ANSWER_SECONDS,
                Set.of());
    }
}
