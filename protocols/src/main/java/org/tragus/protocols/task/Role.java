package org.tragus.protocols.task;

/** What an interval holds. */
public enum Role {
    REFERENCE,
    TARGET,
    /** The target, with the variable's sign reversed. */
    NEGATIVE_TARGET
}
