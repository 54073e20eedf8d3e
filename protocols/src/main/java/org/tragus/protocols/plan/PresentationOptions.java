package org.tragus.protocols.plan;

import java.util.Optional;

/**
 * How a block's sounds reach the subject.
 *
 * @param mirrored whether each trial is put left or right at random
 * @param sittings into how many equal parts the block is split, each for its own sitting
 */
public record PresentationOptions(boolean mirrored, Optional<HeadTracking> headTracking, int sittings) {
    /** The limits on the angle between the nose and straight ahead. */
    public record HeadTracking(double muteBeyondDeg, double startWithinDeg) {
        public static final double NO_LIMIT_DEG = 180;

        public boolean canMute() {
            return muteBeyondDeg < NO_LIMIT_DEG;
        }
    }
}
