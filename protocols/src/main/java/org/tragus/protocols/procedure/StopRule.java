package org.tragus.protocols.procedure;

import java.util.OptionalDouble;

/**
 * When a Bayesian run ends: after so many trials or, sooner, once the posterior is narrow enough.
 *
 * @param sd on the variable's scale, so in decades on a log scale
 */
public record StopRule(int trials, OptionalDouble sd) {
    private static final int ENOUGH_TO_JUDGE = 10;

    boolean reached(int done, Posterior posterior) {
        return done >= trials || (done > 0 && narrow(posterior));
    }

    /** A run that is right less than half as often as guessing was misunderstood, whatever it converged on. */
    Threshold.Status status(boolean atLimit, Posterior posterior, int done, int correct, double guess) {
        if (atLimit) {
            return Threshold.Status.AT_LIMIT;
        }
        boolean misunderstood = done >= ENOUGH_TO_JUDGE && correct < guess * done / 2;
        return misunderstood || (sd.isPresent() && !narrow(posterior))
                ? Threshold.Status.NOT_CONVERGED
                : Threshold.Status.COMPLETE;
    }

    private boolean narrow(Posterior posterior) {
        return sd.isPresent() && posterior.sd() <= sd.getAsDouble();
    }
}
