package org.tragus.protocols.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.Observation;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.session.trial.Run;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.RunContext;
import org.tragus.protocols.task.RunController;
import org.tragus.protocols.task.TrialStimuli;

/** A run while it lasts. It joins the task's paradigm and scorer to the block's procedure, if there is one. */
final class ActiveRun {
    private final Run run;
    private final Condition condition;
    private final RunContext context;
    private final RunController controller;
    private final int expectedTrials;
    private Optional<Procedure> procedure;
    private int answeredTrials;

    /** {@code conditions} are those that meet in this run: one, unless the task compares them. */
    ActiveRun(Run run, List<Condition> conditions, long seed, int enrolment) {
        this.run = run;
        condition = conditions.get(0);
        context = new RunContext(
                seed,
                run.number(),
                conditions.stream().map(Condition::forParadigm).toList(),
                random -> run.block().order().arrange(conditions.size(), 1, enrolment, random),
                run.block().presentation().mirrored());
        controller = condition.task().paradigm().begin(context);
        expectedTrials = Block.expectedTrials(conditions);
        procedure = condition.schedule().map(schedule -> schedule.method().begin(context.runRandom("procedure")));
    }

    /** Draws the next trial, and changes nothing. */
    Trial trial(int number) {
        Optional<Trial.Step> step = condition.schedule().map(schedule -> {
            boolean catchTrial = context.random("catch", number).nextDouble() < schedule.catchRate();
            double value =
                    catchTrial ? schedule.catchValue() : procedure.orElseThrow().nextValue();
            return new Trial.Step(schedule.method(), value, catchTrial);
        });
        TrialStimuli stimuli =
                controller.draw(number, step.map(Trial.Step::value).orElse(0.0));
        return new Trial(number, run, condition, step, context.isMirrored(number), stimuli);
    }

    Outcome answer(Trial trial, Response response) {
        answeredTrials++;
        Outcome outcome = controller.answer(trial.stimuli(), response);
        OptionalDouble score = trial.task().scorer().stream()
                .mapToDouble(scorer -> scorer.score(response, trial.stimuli()))
                .findFirst();
        if (procedure.isEmpty()) {
            return new Outcome(score, outcome.runEnded(), outcome.threshold(), outcome.chosen(), outcome.winner());
        }
        if (!trial.isCatch()) {
            procedure = procedure.map(state -> state.after(new Observation(score.orElseThrow())));
        }
        Optional<Threshold> result = procedure.flatMap(Procedure::result);
        return new Outcome(score, result.isPresent(), result, outcome.chosen(), outcome.winner());
    }

    /** The share of the run that is done. It stays short of 1, since a staircase may take longer than expected. */
    double progress() {
        return Math.min(answeredTrials, expectedTrials - 1.0) / expectedTrials;
    }
}
