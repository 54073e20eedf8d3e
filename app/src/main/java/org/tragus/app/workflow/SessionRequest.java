package org.tragus.app.workflow;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * What the experimenter has asked to run.
 *
 * @param subject the subject's ID; empty for a check without a subject
 * @param calibration the calibration's name, if one was given
 * @param audio the sound device as it was named; empty if nothing is to be played
 * @param fromConsole whether the overrides come from the console, where they stay set from one subject to the next
 */
public record SessionRequest(
        String fileOrStudy,
        Map<String, String> overrides,
        String subject,
        Path database,
        Optional<String> calibration,
        Optional<String> audio,
        boolean human,
        Start start,
        boolean fromConsole) {

    /** What to do with an unfinished session. */
    public enum Start {
        /** It is continued if the protocol still gives the same sounds and plan. */
        CONTINUE,
        /** It is continued with the protocol and parameters that are stored. */
        AS_BEGUN,
        /** It is left as it is, and another is begun. */
        NEW_SESSION
    }
}
