package org.tragus.protocols.listener;

import java.util.List;
import java.util.function.IntFunction;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.RenderedTrial;

/**
 * Follows a row of digits, of which each trial of the session uses one. For a 1 the subject is right, points at the source,
 * prefers the earlier level, leaves an adjustment in the middle and consents. For a 0 the subject is wrong, points the
 * opposite way, prefers the later level, leaves an adjustment at its start and declines.
 */
record AnswerScript(String digits) implements SimulatedListener.Model {
    AnswerScript {
        BadInputException.require(
                digits.matches("[01]+"), "a script is a row of 1 for right and 0 for wrong, such as script:110100");
    }

    @Override
    public SimulatedSubject subject(Trial next, IntFunction<RenderedTrial> heard, RandomStream draws) {
        if (next.number() > digits.length()) {
            throw new SessionStoppedException("the script ran out");
        }
        boolean isOne = digits.charAt(next.number() - 1) == '1';
        return new GuessingSubject(next, draws) {
            @Override
            double probabilityCorrect() {
                return isOne ? 1 : 0;
            }

            @Override
            public Direction locate(boolean inHorizontalPlane) {
                Direction source = trial.target().orElseThrow();
                return isOne ? source : new Direction(source.azimuthDeg() + 180, source.elevationDeg());
            }

            @Override
            public double quality(int option) {
                List<TrialStimuli.Option> options = trial.stimuli().options();
                int index = options.get(option).index();
                double shareEarlier = (double) options.stream()
                                .filter(other -> other.index() < index)
                                .count()
                        / options.size();
                return MAX_QUALITY * (isOne ? 1 - shareEarlier : shareEarlier);
            }

            @Override
            public int adjust(AdjustedVariable control) {
                return isOne ? control.steps() / 2 : trial.stimuli().firstClip();
            }

            @Override
            public boolean consents() {
                return isOne;
            }
        };
    }
}
