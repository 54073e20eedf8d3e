package org.tragus.protocols.task;

import java.util.List;
import org.tragus.stimuli.geometry.Direction;

/**
 * The judgements that a simulated listener can make in one trial. A {@link ResponseFormat} builds its answer from them,
 * so no simulated listener needs to know the formats.
 */
public interface SimulatedSubject {
    /** The top of the scale of {@link #quality}, which begins at 0. */
    int MAX_QUALITY = 100;

    /** How a subject who goes by the sound alone decides a forced choice. */
    enum DecisionRule {
        /** Which way the second interval moved from the first. */
        WHICH_WAY,
        /** Which interval holds the target. */
        WHICH_INTERVAL,
        /** Which of the first two intervals the third matches. */
        MATCH_LAST,
        SAME_DIFFERENT,
        YES_NO,
        /** Which answer names the side that the sound is on. */
        NAMED_SIDE
    }

    /** The index of one of the answers, of which the one at {@code expected} is right. */
    int choose(List<String> answers, int expected, DecisionRule rule);

    /** Where the trial's sound comes from. */
    Direction locate(boolean inHorizontalPlane);

    /** How good one of the trial's options is. Noise may take it a little outside the scale. */
    double quality(int option);

    /** The indices of the {@code count} clips whose two intervals differ most. */
    List<Integer> mostDifferent(int count);

    /** The step at which the subject leaves the control. */
    int adjust(AdjustedVariable control);

    boolean consents();
}
