package org.tragus.results.store;

/** Which of the stored trials are wanted besides the usual ones. */
public record Filter(boolean training, boolean spoilt) {
    public static final Filter USUAL = new Filter(false, false);
}
