package org.tragus.app.workflow;

import java.util.List;
import java.util.Optional;
import org.tragus.app.equipment.Messages;
import org.tragus.protocols.plan.Protocol;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.stimuli.input.Numbers;

/**
 * A {@link SessionRequest} that has been resolved into the subject, protocol and parameters that will run.
 *
 * @param subject the ID, which the experimenter may have corrected
 * @param unfinished the session that would be continued
 * @param changes the changes that prevent that session from being continued
 * @param notices the decisions that were made, such as keeping a stored text or calibration
 * @param warnings the likely mistakes that nobody could be asked about
 * @param protocolWarnings the protocol's warnings, which name the attribute where a value came from one
 * @param qualityWarnings the warnings that are stored with the session, so that the report repeats them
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

    /** Prints the parameters, the notices and all warnings, including the protocol's. */
    public void report(Messages messages) {
        parameters.forEach(parameter ->
                messages.say(Numbers.fill("{} = {} ({})", parameter.name(), parameter.value(), parameter.source())));
        notices.forEach(messages::say);
        warnings.forEach(messages::warn);
        protocolWarnings.forEach(messages::warn);
    }

    /** Says in words whether a session would begin or continue. */
    public String describeResumption() {
        return unfinished
                .map(session -> "session " + session.number() + " is unfinished after "
                        + Numbers.count(session.trials(), "trial") + ", and "
                        + (changes.isEmpty()
                                ? "run would continue it"
                                : "cannot be continued: " + String.join("; ", changes)))
                .orElse("run would begin a new session");
    }
}
