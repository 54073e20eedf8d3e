package org.tragus.protocols.session;

import java.util.List;
import java.util.Optional;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.Tournament;
import org.tragus.protocols.task.PairedComparison;
import org.tragus.protocols.task.Role;

/** One tournament among the conditions of a run. */
final class PairTrack implements RunController {
    private final PairedComparison task;
    private final List<Condition> conditions;
    private final TrialDraws draws;
    private final Tournament tournament;
    private int trials;

    PairTrack(PairedComparison task, List<Condition> conditions, TrialDraws draws) {
        this.task = task;
        this.conditions = conditions;
        this.draws = draws;
        tournament = task.format() == PairedComparison.Format.KNOCK_OUT
                ? Tournament.knockOut(conditions.size(), task.games(), draws.ofRun("tournament"))
                : Tournament.roundRobin(conditions.size(), task.games(), draws.ofRun("tournament"));
    }

    @Override
    public Trial trial(int number) {
        List<Trial.Alternative> pair = draws.of("layout", number).shuffled(tournament.pair()).stream()
                .map(place -> new Trial.Alternative(
                        place,
                        conditions.get(place).comparedLevel(),
                        draws.single(
                                number, () -> conditions.get(place).stimuli().of(Role.TARGET, 0))))
                .toList();
        return new PairTrial(number, draws.run(), task, draws.mirrored(number), pair);
    }

    @Override
    public Outcome answer(Trial trial, Response response) {
        trials++;
        tournament.won(trial.options().get(response.only()).place());
        Optional<String> winner = tournament.winner().stream()
                .mapToObj(place -> conditions.get(place).comparedLevel())
                .findFirst();
        return new Outcome(Optional.empty(), winner.isPresent(), Optional.empty(), winner);
    }

    @Override
    public int answered() {
        return trials;
    }
}
