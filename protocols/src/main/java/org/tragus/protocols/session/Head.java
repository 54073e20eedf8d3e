package org.tragus.protocols.session;

import java.util.Optional;
import org.tragus.stimuli.geometry.Rotation;

/** Where the listener's head points. */
public interface Head {
    Head STILL = () -> Rotation.NONE;

    /** The audio thread calls this, so it must not allocate or wait. */
    Rotation pose();

    /** Present when a sensor measures the pose. */
    default Optional<Sensor> sensor() {
        return Optional.empty();
    }

    /** A head tracker, which must be centred and can be lost. */
    interface Sensor {
        boolean live();

        /** How often it has been lost. After each time it must be centred again. */
        int losses();

        /** How often its own button has centred it. */
        int buttonPresses();

        void centre();

        /** Learns how it is mounted from a bowed head; false if the head is not clearly bowed. */
        boolean nod();
    }
}
