package org.tragus.protocols.session.trial;

/** The equipment keeps failing, and nobody is there to mend it. The session can be continued. */
public final class SessionFailedException extends RuntimeException {
    public SessionFailedException(String reason) {
        super(reason);
    }
}
