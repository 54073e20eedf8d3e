package org.tragus.results.store.record;

import java.util.List;
import org.tragus.protocols.plan.Provenance;

/**
 * A stored session, with the protocol text, parameters and inputs that it began with.
 *
 * @param versions of Tragus, over its sittings
 */
public record SessionRecord(
        int number,
        String subject,
        String protocol,
        boolean finished,
        long seed,
        int enrolment,
        String listener,
        int trials,
        Provenance provenance,
        List<String> versions) {}
