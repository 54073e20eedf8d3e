package org.tragus.protocols.task.choice;

import java.util.Optional;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.Scorer;
import org.tragus.protocols.task.TrialStimuli;

/** Gives 1 for the answer that the trial's layout expects, and 0 for any other. */
record ChoiceScorer(double guessRate, Optional<String> group) implements Scorer {
    @Override
    public double score(Response response, TrialStimuli trial) {
        return response.equals(expected(trial)) ? 1 : 0;
    }

    @Override
    public Response expected(TrialStimuli trial) {
        return Response.of(trial.layout().orElseThrow().expected());
    }
}
