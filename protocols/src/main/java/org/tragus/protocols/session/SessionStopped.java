package org.tragus.protocols.session;

/** The listener has left before the end. All the answers so far are stored, and the session can be continued. */
public final class SessionStopped extends RuntimeException {
    public SessionStopped(String reason) {
        super(reason);
    }
}
