package org.tragus.app.equipment;

import java.util.Optional;
import org.tragus.hardware.tracker.HeadTracker;
import org.tragus.protocols.session.Head;
import org.tragus.protocols.session.tracking.HeadSensor;
import org.tragus.stimuli.geometry.Rotation;

/** Adapts a head tracker to the session's {@link Head} interface. */
record TrackedHead(HeadTracker tracker) implements Head, HeadSensor {
    @Override
    public Rotation pose() {
        return tracker.pose();
    }

    @Override
    public Optional<HeadSensor> sensor() {
        return Optional.of(this);
    }

    @Override
    public boolean live() {
        return tracker.live();
    }

    @Override
    public int losses() {
        return tracker.losses();
    }

    @Override
    public int buttonPresses() {
        return tracker.buttonPresses();
    }

    @Override
    public void centre() {
        tracker.centre();
    }

    @Override
    public boolean nod() {
        return tracker.nod();
    }
}
