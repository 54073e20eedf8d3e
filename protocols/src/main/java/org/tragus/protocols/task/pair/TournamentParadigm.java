package org.tragus.protocols.task.pair;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.procedure.Tournament;
import org.tragus.protocols.task.BlockCheck;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.task.ConditionStimuli;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.RunContext;
import org.tragus.protocols.task.RunController;
import org.tragus.protocols.task.RunDesign;
import org.tragus.protocols.task.StimulusUse;
import org.tragus.protocols.task.TrialStimuli;

/**
 * A tournament among the levels of a factor, in which each trial is one game between two of them.
 *
 * @param games how often each pair meets
 */
record TournamentParadigm(
        String factor, TournamentParadigm.Pairing pairing, int games, boolean hasTarget, Playback playback)
        implements Paradigm {
    private static final int MAX_LEVELS = 128;

    /** Which levels meet. */
    enum Pairing {
        ROUND_ROBIN,
        KNOCK_OUT
    }

    @Override
    public StimulusUse stimulusUse() {
        return StimulusUse.unchanged(hasTarget);
    }

    @Override
    public RunDesign runDesign() {
        return RunDesign.comparing(factor, true);
    }

    /** The games that break a tie are not counted. */
    @Override
    public int trials(int conditions) {
        return games * (pairing == Pairing.KNOCK_OUT ? conditions - 1 : conditions * (conditions - 1) / 2);
    }

    @Override
    public double trialSeconds(int conditions, double soundSeconds, double answerSeconds) {
        return answerSeconds;
    }

    @Override
    public void check(BlockCheck block) {
        int levels = block.conditions().size();
        block.require(
                levels >= 2 && levels <= MAX_LEVELS,
                BlockCheck.BlockKey.CONDITIONS,
                "a paired comparison needs 2 to {} levels of {}, and there are {}",
                MAX_LEVELS,
                factor,
                levels);
    }

    @Override
    public RunController begin(RunContext run) {
        List<ConditionStimuli> conditions = run.conditions();
        Tournament tournament = switch (pairing) {
            case ROUND_ROBIN -> Tournament.roundRobin(conditions.size(), games, run.runRandom("tournament"));
            case KNOCK_OUT -> Tournament.knockOut(conditions.size(), games, run.runRandom("tournament"));
        };
        return new RunController() {
            @Override
            public TrialStimuli draw(int number, double value) {
                List<Integer> pair = run.random("layout", number).shuffled(tournament.pair());
                return TrialStimuli.ofOptions(
                        pair.stream().map(index -> option(run, number, index)).toList(), Optional.empty());
            }

            @Override
            public Outcome answer(TrialStimuli trial, Response response) {
                TrialStimuli.Option preferred = trial.options().get(new PreferenceFormat().decode(response));
                tournament.won(preferred.index());
                Optional<String> winner = tournament.winner().stream()
                        .mapToObj(index -> conditions.get(index).level(factor))
                        .findFirst();
                return new Outcome(
                        OptionalDouble.empty(),
                        winner.isPresent(),
                        Optional.empty(),
                        List.of(preferred.label()),
                        winner);
            }
        };
    }

    private TrialStimuli.Option option(RunContext run, int number, int index) {
        ConditionStimuli condition = run.conditions().get(index);
        Clip clip = run.singleInterval(number, () -> condition.of(Role.TARGET, 0));
        return new TrialStimuli.Option(index, condition.level(factor), ResponseItem.Kind.OPTION, clip);
    }
}
