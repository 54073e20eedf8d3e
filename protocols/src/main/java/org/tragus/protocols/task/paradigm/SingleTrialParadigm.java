package org.tragus.protocols.task.paradigm;

import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.RunDesign;

/** A paradigm in which each condition has a run of its own, of one trial unless a procedure asks for more. */
interface SingleTrialParadigm extends Paradigm {
    @Override
    default RunDesign runDesign() {
        return RunDesign.ONE_CONDITION;
    }

    @Override
    default int trials(int conditions) {
        return 1;
    }

    @Override
    default double trialSeconds(int conditions, double soundSeconds, double answerSeconds) {
        return soundSeconds + answerSeconds;
    }
}
