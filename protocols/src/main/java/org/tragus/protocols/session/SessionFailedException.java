package org.tragus.protocols.session;

/** The equipment keeps failing, and nobody is there to mend it. The session can be continued. */
public final class SessionFailedException extends RuntimeException {
    SessionFailedException(String reason) {
        super(reason);
    }
}
