package org.tragus.protocols.acoustic;

/** The attribute of the sound that a listener is told to attend to. The target has more of it, or less. */
public enum Cue {
    LEFTWARD,
    SIDEWARD,
    LOUDER,
    HIGHER,
    LONGER
}
