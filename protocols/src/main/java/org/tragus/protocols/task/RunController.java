package org.tragus.protocols.task;

import java.util.Optional;

/** Draws the trials of one run, and says when the run is over. Under a procedure, the procedure says that instead. */
public interface RunController {
    /**
     * Draws the next trial. This changes nothing, so a spoilt trial is simply drawn again under the next number.
     *
     * @param value the value that the procedure chose, or 0 without a procedure
     */
    TrialStimuli draw(int number, double value);

    /** Takes a valid response to the latest trial. The session adds the score to the outcome. */
    Outcome answer(TrialStimuli trial, Response response);

    /** A run that its first response ends. */
    interface SingleTrial extends RunController {
        @Override
        default Outcome answer(TrialStimuli trial, Response response) {
            return Outcome.of(true, Optional.empty());
        }
    }

    static RunController singleTrial(SingleTrial draw) {
        return draw;
    }
}
