package org.tragus.protocols.session;

/** A sound would pass this machine's ceilings. It is not played, and its run ends. */
final class TooLoudException extends RuntimeException {
    TooLoudException(String reason) {
        super(reason);
    }
}
