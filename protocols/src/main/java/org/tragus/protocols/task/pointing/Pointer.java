package org.tragus.protocols.task.pointing;

/** The ways to give a direction. {@code DIAL} and {@code TYPED} give only an azimuth. */
public enum Pointer {
    DIAL,
    SPHERE,
    HEAD,
    TYPED;

    public boolean givesElevation() {
        return this == SPHERE || this == HEAD;
    }
}
