package org.tragus.stimuli.toolbox.itd;

import org.tragus.stimuli.geometry.Direction;

/** Predicts the ITD for any direction. */
public interface ItdModel {
    /** Returns the ITD, which is positive when the left ear leads. */
    double seconds(Direction direction);
}
