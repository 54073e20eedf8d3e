package org.tragus.protocols.session.playback;

/** A sound would pass this machine's ceilings. It is not played, and its run ends. */
public final class TooLoudException extends RuntimeException {
    TooLoudException(String reason) {
        super(reason);
    }
}
