package org.tragus.hardware.tracker;

import java.util.Optional;
import org.tragus.stimuli.geometry.Rotation;

/**
 * One frame from a tracker.
 *
 * @param orientation the orientation of the sensor in a room whose z axis is up, not yet checked for unit length
 */
record TrackerFrame(Rotation orientation, Optional<FirmwareStatus> status) {
    /** The fields that only the Tragus firmware sends. The counters wrap at 256. */
    record FirmwareStatus(int sequence, int calibration, int presses, int starts) {}

    TrackerFrame(Rotation orientation) {
        this(orientation, Optional.empty());
    }
}
