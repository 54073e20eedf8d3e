package org.tragus.results.store.sql;

/** The database could not be read or written. What was committed before is intact. */
public final class StoreException extends RuntimeException {
    public StoreException(String message, Throwable cause) {
        super(message, cause);
    }

    public StoreException(String message) {
        super(message);
    }
}
