package org.tragus.protocols.session.trial;

/** The listener has left before the end. All the answers so far are stored, and the session can be continued. */
public final class SessionStoppedException extends RuntimeException {
    public SessionStoppedException(String reason) {
        super(reason);
    }
}
