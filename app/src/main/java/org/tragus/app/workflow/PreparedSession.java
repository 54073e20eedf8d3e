package org.tragus.app.workflow;

import java.util.List;
import java.util.Optional;
import org.tragus.app.equipment.Messages;
import org.tragus.protocols.plan.Protocol;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.stimuli.input.Numbers;

/**
 * What running a {@link SessionRequest} will do.
 *
 * @param subject the ID, which the experimenter may have corrected
 * @param unfinished the session that would be continued
 * @param changes what keeps that session from being continued
 * @param notices what was decided, such as a stored text or calibration being kept
 * @param warnings what looks like a slip, and nobody was asked about
 * @param protocolWarnings those of the protocol, naming the attribute where a value came from one
 * @param qualityWarnings what is stored with the session, so that the report repeats it
 */
public record PreparedSession(
        String subject,
        Protocol protocol,
        List<ParameterValue> parameters,
        Optional<SessionRecord> unfinished,
        List<String> changes,
        List<String> notices,
        List<String> warnings,
        List<String> protocolWarnings,
        List<String> qualityWarnings) {

    /** Tells the values, the decisions and all warnings, those of the protocol too. */
    public void tell(Messages messages) {
        parameters.forEach(parameter ->
                messages.say(Numbers.fill("{} = {} ({})", parameter.name(), parameter.value(), parameter.source())));
        notices.forEach(messages::say);
        warnings.forEach(messages::warn);
        protocolWarnings.forEach(messages::warn);
    }

    /** Whether a session would begin or continue. */
    public String outlook() {
        return unfinished
                .map(session -> "session " + session.number() + " is unfinished after "
                        + Numbers.count(session.trials(), "trial") + ", and "
                        + (changes.isEmpty()
                                ? "run would continue it"
                                : "cannot be continued: " + String.join("; ", changes)))
                .orElse("run would begin a new session");
    }
}
