package org.tragus.results.store;

import org.tragus.protocols.plan.Provenance;

/** A session that can be continued, with what it was begun from. */
public record UnfinishedSession(
        int number, long seed, int enrolment, String listener, int trials, Provenance provenance) {}
