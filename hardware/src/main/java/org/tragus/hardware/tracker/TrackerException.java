package org.tragus.hardware.tracker;

/** A tracker cannot be opened, or sends nothing that can be read. */
public final class TrackerException extends RuntimeException {
    public TrackerException(String message) {
        super(message);
    }
}
