package org.tragus.protocols.listener;

import org.tragus.protocols.session.AdjustmentTrial;
import org.tragus.protocols.session.FormTrial;
import org.tragus.protocols.session.Response;
import org.tragus.protocols.session.SessionStoppedException;
import org.tragus.protocols.session.Trial;
import org.tragus.protocols.task.Consent;
import org.tragus.protocols.task.Rating;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;

/** Right for each 1 and wrong for each 0, from the session's first trial. Every trial uses up a digit. A wrong pointing is to the opposite side.
 * A 1 likes the earlier level better, leaves an adjustment in the middle and consents; a 0 does otherwise. */
record AnswerScript(String digits) implements SimulatedListener.Model {
    AnswerScript {
        BadInputException.require(
                digits.chars().allMatch(digit -> digit == '0' || digit == '1') && !digits.isEmpty(),
                "a script is a row of 1 for right and 0 for wrong, such as script:110100");
    }

    @Override
    public void before(Trial trial) {
        if (trial.number() > digits.length()) {
            throw new SessionStoppedException("the script ran out");
        }
    }

    @Override
    public Direction point(Trial.Pointing trial, RandomStream random) {
        Direction truth = trial.direction();
        return isOne(trial) ? truth : new Direction(truth.azimuthDeg() + 180, truth.elevationDeg());
    }

    @Override
    public double chance(Trial.Choice trial) {
        return isOne(trial) ? 1 : 0;
    }

    @Override
    public double judge(Trial trial, int option, RandomStream random) {
        int place = trial.options().get(option).place();
        double share = (double) trial.options().stream()
                        .filter(other -> other.place() < place)
                        .count()
                / trial.options().size();
        return Rating.TOP * (isOne(trial) ? 1 - share : share);
    }

    @Override
    public int adjust(AdjustmentTrial trial, RandomStream random) {
        return isOne(trial) ? trial.task().steps() / 2 : trial.firstClip();
    }

    @Override
    public Response fill(FormTrial trial, RandomStream random) {
        return trial.task() instanceof Consent && !isOne(trial)
                ? Response.of(1)
                : SimulatedRatings.filled(trial, random);
    }

    private boolean isOne(Trial trial) {
        return digits.charAt(trial.number() - 1) == '1';
    }
}
