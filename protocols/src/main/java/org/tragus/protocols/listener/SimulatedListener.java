package org.tragus.protocols.listener;

import java.util.function.IntFunction;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.RenderedTrial;

/**
 * Answers at once, as a model of a subject would. Its draws depend only on the seed and the trial's number, so a resumed
 * session gets the answers that an unbroken one would.
 */
record SimulatedListener(Model model, long seed) implements Listener {
    /** Gives the subject who judges one trial. {@code heard} gives the samples of each of the trial's clips. */
    interface Model {
        SimulatedSubject subject(Trial trial, IntFunction<RenderedTrial> heard, RandomStream random);
    }

    @Override
    public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
        RandomStream random = RandomStream.of(seed, "listener", trial.number());
        SimulatedSubject subject = model.subject(trial, heard, random);
        return new Answer(trial.task().responseFormat().simulatedResponse(trial.stimuli(), subject, random), 0);
    }
}
