package org.tragus.protocols.acoustic;

/** What the instructions say to listen for. Each is a quantity that the target has more of, or less. */
public enum Cue {
    LEFTWARD,
    SIDEWARD,
    LOUDER,
    HIGHER,
    LONGER
}
