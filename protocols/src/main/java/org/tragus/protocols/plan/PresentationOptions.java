package org.tragus.protocols.plan;

import java.util.Optional;

/**
 * How a block's sounds reach the subject.
 *
 * @param mirrored whether each trial is put left or right at random
 * @param sittings into how many equal parts the block is split, each on its own visit
 */
public record PresentationOptions(boolean mirrored, Optional<HeadTracking> headTracking, int sittings) {
    /** Both are angles between the nose and straight ahead, where 180 is no limit. */
    public record HeadTracking(double muteBeyondDeg, double startWithinDeg) {
        public boolean canMute() {
            return muteBeyondDeg < 180;
        }
    }
}
