package org.tragus.hardware.tracker;

import java.util.Optional;
import org.tragus.stimuli.geometry.Rotation;

/**
 * One frame from a tracker.
 *
 * @param orientation of the sensor, in a room whose z is up; not yet checked for unit length
 */
record TrackerFrame(Rotation orientation, Optional<Extras> extras) {
    /** What only the Tragus firmware sends. The counts wrap at 256. */
    record Extras(int sequence, int calibration, int presses, int starts) {}

    TrackerFrame(Rotation orientation) {
        this(orientation, Optional.empty());
    }
}
