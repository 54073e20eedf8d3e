package org.tragus.results.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Provenance;
import org.tragus.results.store.record.SessionRecord;

/**
 * A session that can be continued, as its latest sitting left it.
 *
 * @param text the protocol's, with any amendment that was accepted
 */
public record UnfinishedSession(SessionRecord session, String text, Optional<Calibration> calibration) {
    /** Whether a protocol that can continue this session has another text, or other parameters for its wording. */
    public boolean isAmendedBy(Provenance now) {
        return !now.source().text().equals(text)
                || !now.inputChangesSince(session.provenance(), List.of(), Set.of())
                        .isEmpty();
    }
}
