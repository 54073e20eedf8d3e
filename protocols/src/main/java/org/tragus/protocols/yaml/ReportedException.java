package org.tragus.protocols.yaml;

/** Abandons a value whose mistake is already in {@link Problems}, so that what depends on it reports nothing more. */
public final class ReportedException extends RuntimeException {
    public ReportedException() {
        super(null, null, false, false);
    }
}
