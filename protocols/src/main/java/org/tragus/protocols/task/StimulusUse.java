package org.tragus.protocols.task;

import java.util.List;

/**
 * Which stimuli a paradigm can make from a condition, so that their levels can be checked before a session.
 *
 * @param target whether the block has a target beside its stimulus
 * @param bothSigns whether the variable is given a random sign
 * @param roveDb the full width of the range from which each interval's gain is drawn
 * @param anchorsHz the cut-offs of low-passed copies of the reference
 */
public record StimulusUse(boolean target, boolean bothSigns, double roveDb, List<Double> anchorsHz) {
    /** The block's stimuli are played as they are written. */
    public static StimulusUse unchanged(boolean target) {
        return new StimulusUse(target, false, 0, List.of());
    }
}
