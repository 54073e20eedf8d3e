package org.tragus.protocols.procedure.quest;

import java.util.OptionalDouble;
import org.tragus.protocols.procedure.Threshold;

/**
 * Ends a Bayesian run after a number of trials or, sooner, once the posterior is narrow enough.
 *
 * @param sd the posterior's SD that is narrow enough, on the variable's scale, so in decades on a log scale
 */
public record StopRule(int trials, OptionalDouble sd) {
    private static final int MIN_TRIALS_TO_JUDGE = 10;

    boolean reached(int trialsDone, Posterior posterior) {
        return trialsDone >= trials || (trialsDone > 0 && isNarrow(posterior));
    }

    /** A subject who is correct less than half as often as by guessing has misunderstood the task. */
    Threshold.Status status(boolean atLimit, Posterior posterior, int trialsDone, int correct, double guess) {
        if (atLimit) {
            return Threshold.Status.AT_LIMIT;
        }
        boolean misunderstood = trialsDone >= MIN_TRIALS_TO_JUDGE && correct < guess * trialsDone / 2;
        return misunderstood || (sd.isPresent() && !isNarrow(posterior))
                ? Threshold.Status.NOT_CONVERGED
                : Threshold.Status.COMPLETE;
    }

    private boolean isNarrow(Posterior posterior) {
        return sd.isPresent() && posterior.sd() <= sd.getAsDouble();
    }
}
