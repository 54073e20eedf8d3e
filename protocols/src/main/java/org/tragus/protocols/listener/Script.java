package org.tragus.protocols.listener;

import org.tragus.protocols.session.SessionStopped;
import org.tragus.protocols.session.Trial;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;

/** Right for each 1 and wrong for each 0, from the session's first trial. A selection uses up one digit,
 * and a wrong pointing is to the opposite side. */
record Script(String digits) implements SimulatedListener.Model {
    Script {
        BadInputException.require(
                digits.chars().allMatch(digit -> digit == '0' || digit == '1') && !digits.isEmpty(),
                "a script is a row of 1 for right and 0 for wrong, such as script:110100");
    }

    @Override
    public void before(Trial trial) {
        if (trial.number() > digits.length()) {
            throw new SessionStopped("the script ran out");
        }
    }

    @Override
    public Direction point(Trial.Pointing trial, RandomStream random) {
        Direction truth = trial.direction();
        return digits.charAt(trial.number() - 1) == '1'
                ? truth
                : new Direction(truth.azimuthDeg() + 180, truth.elevationDeg());
    }

    @Override
    public double chance(Trial.Choice trial) {
        return digits.charAt(trial.number() - 1) - '0';
    }
}
