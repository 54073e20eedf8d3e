package org.tragus.protocols.session.trial;

/** A trial was not heard as it should have been. It is stored as spoilt, and another takes its place. */
public final class SpoiltTrialException extends RuntimeException {
    public SpoiltTrialException(String reason) {
        super(reason);
    }
}
