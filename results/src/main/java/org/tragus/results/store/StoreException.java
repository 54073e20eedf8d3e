package org.tragus.results.store;

/** The database could not be read or written. What was committed before is intact. */
public final class StoreException extends RuntimeException {
    StoreException(String message, Throwable cause) {
        super(message, cause);
    }

    StoreException(String message) {
        super(message);
    }
}
