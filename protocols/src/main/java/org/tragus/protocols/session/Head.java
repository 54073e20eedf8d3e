package org.tragus.protocols.session;

import java.util.Optional;
import org.tragus.protocols.session.tracking.HeadSensor;
import org.tragus.stimuli.geometry.Rotation;

/** Where the listener's head points. */
public interface Head {
    Head STILL = () -> Rotation.NONE;

    /** The audio thread calls this, so it must not allocate or wait. */
    Rotation pose();

    /** Present when a tracker measures the pose. */
    default Optional<HeadSensor> sensor() {
        return Optional.empty();
    }
}
