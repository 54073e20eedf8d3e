package org.tragus.stimuli.toolbox.itd;

import org.tragus.stimuli.geometry.Direction;

/** An ITD for every direction. */
public interface ItdModel {
    /** Positive when the left ear leads. */
    double seconds(Direction direction);
}
